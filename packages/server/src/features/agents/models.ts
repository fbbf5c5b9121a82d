import { SunroomError } from '@sunroom/core';
import type { Environment } from '../../platform/settings/environment.js';
import { modelSchema, type ModelConfig, type ModelInstance } from './config.js';

// Always passed, because the SDKs would otherwise take an address from the shell.
const OPENAI_URL = 'https://api.openai.com/v1';
const ANTHROPIC_URL = 'https://api.anthropic.com/v1';

/** Loads the provider's package only now. */
export async function loadModel(model: ModelConfig | ModelInstance): Promise<ModelInstance> {
  if ('doStream' in model) return model;
  const { name, apiKey, headers, baseUrl: baseURL } = model;
  switch (model.provider) {
    case 'openai': {
      const { createOpenAI } = await import('@ai-sdk/openai');
      const api = model.api ?? (baseURL ? 'chat' : 'responses');
      return createOpenAI({ baseURL: baseURL ?? OPENAI_URL, apiKey, headers })[api](name);
    }
    case 'anthropic': {
      const { createAnthropic } = await import('@ai-sdk/anthropic');
      return createAnthropic({ baseURL: baseURL ?? ANTHROPIC_URL, apiKey, headers })(name);
    }
    case 'openai-compatible': {
      const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
      const server = { name: 'openaiCompatible', baseURL: baseURL ?? '', apiKey, headers };
      const isOpenAi = new URL(server.baseURL).hostname.endsWith('.openai.com');
      const { askingForUsage } = await import('./usage-option.js');
      return askingForUsage((includeUsage) =>
        createOpenAICompatible({
          ...server,
          includeUsage,
          transformRequestBody: (body) => (isOpenAi ? { store: false, ...body } : body),
        })(name),
      );
    }
  }
}

/**
 * The model that `SUNROOM_MODEL` names. A vendor's key alone chooses nothing, and never goes to
 * `SUNROOM_MODEL_URL`: many shells have one set for other reasons.
 */
export function modelFromEnvironment(env: Environment): ModelConfig | undefined {
  const [named, baseUrl, key, api] = ['', '_URL', '_KEY', '_API'].map(
    (suffix) => env[`SUNROOM_MODEL${suffix}`]?.trim() || undefined,
  );
  if (!named && !baseUrl) return undefined;
  if (!named) throw unusable('SUNROOM_MODEL_URL needs SUNROOM_MODEL, the name of a model there.');

  const [, vendor, name] = /^(openai|anthropic):(.+)$/.exec(named) ?? [];
  if (!vendor && !baseUrl) {
    throw unusable(
      'SUNROOM_MODEL must be openai:NAME or anthropic:NAME, or else SUNROOM_MODEL_URL must be set, such as http://127.0.0.1:11434/v1 for Ollama.',
    );
  }
  const keyVariable = vendor && !baseUrl ? `${vendor.toUpperCase()}_API_KEY` : 'SUNROOM_MODEL_KEY';
  const apiKey = key ?? (env[keyVariable]?.trim() || undefined);
  if (vendor && !apiKey) throw unusable(`SUNROOM_MODEL names ${vendor}, so set ${keyVariable}.`);

  if (api && (vendor !== 'openai' || !modelSchema.shape.api.safeParse(api).success)) {
    throw unusable('SUNROOM_MODEL_API must be responses or chat, and is only for openai:NAME.');
  }

  const provider = vendor ?? 'openai-compatible';
  const { data } = modelSchema.safeParse({ provider, name: name ?? named, api, baseUrl, apiKey });
  if (!data) throw unusable('SUNROOM_MODEL_URL must be an HTTP or HTTPS URL.');
  return data;
}

function unusable(message: string): SunroomError {
  return new SunroomError('invalid_option', message);
}
