// An ESLint rule for what esbuild lets through: built-ins, DOM members and regular expressions that
// the oldest supported browsers lack. Types say what a name stands for, and MDN's data since when.
import { createRequire } from 'node:module';
import ts from 'typescript';
import { OLDEST_BROWSERS } from './browsers.mjs';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');
const { builtins, regular_expressions: patterns } = javascript;

const PATTERN_SYNTAX = [
  [/\(\?<[=!]/, 'A lookbehind', patterns.lookbehind_assertion],
  [/\(\?(?:[ims]+-?|-)[ims]*:/, 'A modifier in a pattern', patterns.modifier],
];

function hasFeature(support, oldest) {
  return [support].flat().some(({ version_added, version_removed, ...how }) => {
    if (!version_added || how.flags || how.prefix || how.alternative_name) return false;
    const isReached = (version) => parseFloat(version.replace('≤', '')) <= parseFloat(oldest);
    return isReached(version_added) && !(version_removed && isReached(version_removed));
  });
}

function browsersWithout(feature) {
  const support = feature?.__compat?.support;
  return Object.entries(OLDEST_BROWSERS)
    .filter(([name, oldest]) => support && !hasFeature(support[name], oldest))
    .map((browser) => browser.join(' '));
}

const own = (object, key) => (object && Object.hasOwn(object, key) ? object[key] : undefined);

function globalFeature(name) {
  return own(builtins, name) ?? own(api, name) ?? own(api.Window, name);
}

function memberFeature(owner, name) {
  const plain = owner.replace(/^Readonly|Constructor$|(?<=^Iterator)Object$/g, '');
  const features = globalFeature(plain) ?? own(builtins.Intl, plain);
  return own(features, name) ?? own(features, `${name}_static`);
}

/** MDN lists a member of a mixin under each interface that has it, so the bases are tried too. */
function typeNames(type) {
  const bases = type.isUnionOrIntersection() ? type.types : (type.getBaseTypes() ?? []);
  return [type.getSymbol()?.name ?? [], bases.map(typeNames)].flat(Infinity);
}

/** Code that asks whether a feature is there may use it. */
function isTested(node) {
  const { parent } = node;
  if (parent.type === 'ChainExpression') return isTested(parent);
  return (
    parent.operator === 'typeof' ||
    (parent.operator === '??' && parent.left === node) ||
    (parent.optional && (parent.object ?? parent.callee) === node)
  );
}

/** `ifSupported` catches what a missing member throws. A pattern fails sooner, with its whole script. */
function isGuarded(node) {
  const isWithin = ({ parent, callee }) =>
    callee?.name === 'ifSupported' || (!!parent && isWithin(parent));
  return !node.regex && isWithin(node);
}

export const oldestBrowsers = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      missing:
        '{{name}} is missing from {{browsers}}. Do without it, or test for it: see docs/runtimes.md.',
    },
  },
  create(context) {
    const { program, getSymbolAtLocation, getTypeAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();

    /** Names that the file has asked for with `in`. */
    const tested = new Set();

    function check(node, name, feature) {
      if (tested.has(name)) return;
      const browsers = browsersWithout(feature).join(' and ');
      if (browsers && !isGuarded(node))
        context.report({ node, messageId: 'missing', data: { name, browsers } });
    }

    /** Where the platform's types declare this name. None for the project's own. */
    function platformDeclarations(node) {
      return (getSymbolAtLocation(node)?.declarations ?? []).filter((declaration) => {
        const file = declaration.getSourceFile();
        return program.isSourceFileDefaultLibrary(file) || file.fileName.includes('/@types/node/');
      });
    }

    function checkPattern(node, source) {
      for (const [syntax, name, feature] of PATTERN_SYNTAX) {
        if (syntax.test(source)) check(node, name, feature);
      }
    }

    return {
      Literal(node) {
        checkPattern(node, node.regex?.pattern ?? String(node.value));
        if (node.regex?.flags.includes('v')) check(node, 'The flag v', builtins.RegExp.unicodeSets);
      },
      'BinaryExpression[operator="in"]': ({ left }) => void tested.add(left.value),
      TemplateElement: (node) => checkPattern(node, node.value.raw),

      'MemberExpression[computed=false]'(node) {
        const { object, property } = node;
        const declarations = platformDeclarations(property);
        if (declarations.length === 0 || isTested(node)) return;
        const owners = [
          ...typeNames(checker.getApparentType(getTypeAtLocation(object).getNonNullableType())),
          ...declarations.flatMap(({ parent }) =>
            ts.isInterfaceDeclaration(parent) ? parent.name.text : [],
          ),
          object.name ?? '',
        ];
        const feature = ['window', 'globalThis'].includes(object.name)
          ? globalFeature(property.name)
          : owners.map((owner) => memberFeature(owner, property.name)).find(Boolean);
        check(property, property.name, feature);
      },

      'Program:exit'() {
        const { globalScope } = context.sourceCode.scopeManager;
        const declared = globalScope.variables.flatMap(({ references }) => references);
        for (const { identifier, isValueReference } of [...globalScope.through, ...declared]) {
          if (isValueReference && !isTested(identifier))
            check(identifier, identifier.name, globalFeature(identifier.name));
        }
      },
    };
  },
};
