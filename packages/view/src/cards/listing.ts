import { icon, type IconName } from '../icons.js';
import { link } from '../links.js';
import { element, type Child, type ViewElement } from '../nodes.js';
import type { Wording } from '../wording/wording.js';
import type { CardContext } from './custom.js';
import { join, type Listing, type Place } from './models.js';

const MAP_SEARCH = 'https://www.google.com/maps/search/?api=1&query=';

export function nameOf(listing: Listing, { text }: Wording): string {
  return join(', ', listing.name || text(listing.kind), listing.credentials);
}

/** The `tel:` address of a number as people write it, with any extension after a pause. */
export function telephoneUrl(phone = ''): string | undefined {
  const [, number = '', extension] =
    /^\s*(\+?[\d\s().\-–]+?)\s*(?:,?\s*(?:ext\.?|x|#)\s*(\d+))?\s*$/i.exec(phone.slice(0, 60)) ??
    [];
  const digits = number.replace(/[^\d+]/g, '');
  return digits.length < 3 ? undefined : `tel:${join(',', digits, extension)}`;
}

/** A North American number as it is written there. Any other stays as it came. */
function formatPhone(phone: string): string {
  return phone.replace(/^(?:\+?1)?([2-9]\d\d)(\d{3})(\d{4})$/, '($1) $2-$3');
}

/** Cents are shown whenever there are any: a price is never rounded to dollars. */
function money(amount: number, { number }: Wording): string {
  const minimumFractionDigits = Number.isInteger(amount) ? 0 : 2;
  return number(amount, { style: 'currency', currency: 'USD', minimumFractionDigits });
}

function ratingNode({ rating, reviewCount }: Listing, { text, number }: Wording): Child {
  if (rating === undefined) return null;
  const hasReviews = reviewCount !== undefined;
  const label = join(
    '. ',
    text('rating', { rating }),
    hasReviews && text('reviews', { count: reviewCount }),
  );
  return element('span', { class: 'sr-rating', role: 'img', 'aria-label': label }, [
    icon('star'),
    element('b', {}, [number(rating, { minimumFractionDigits: 1 })]),
    hasReviews && `(${number(reviewCount)})`,
  ]);
}

function placeNode(
  { name, address, phone, distanceMiles }: Place,
  { number }: Wording,
): ViewElement {
  const distance =
    distanceMiles !== undefined &&
    number(distanceMiles, { style: 'unit', unit: 'mile', maximumFractionDigits: 1 });
  return element('p', 'sr-place', [
    icon('place'),
    element('span', {}, [
      element('bdi', {}, [join(' · ', name, address)]),
      phone && element('bdi', { class: 'sr-phone', dir: 'ltr' }, [formatPhone(phone)]),
    ]),
    distance && element('b', {}, [distance]),
  ]);
}

function staffNode(providers: readonly Listing[], wording: Wording): ViewElement {
  const primaryCare = wording.text('primaryCare');
  const rows = providers.map((each) =>
    element('li', {}, [
      element('b', {}, [nameOf(each, wording)]),
      element('span', 'sr-muted', [
        join(
          ' · ',
          each.specialty,
          each.isPrimaryCare && each.specialty !== primaryCare && primaryCare,
          languagesOf(each, wording),
        ),
      ]),
    ]),
  );
  return element('ul', 'sr-staff', rows);
}

function languagesOf({ languages = [] }: Listing, { text, list }: Wording): string | false {
  return languages.length > 0 && text('languages', { list: list(languages) });
}

function detailsNode({ costs = [], places }: Listing, wording: Wording): Child {
  if (costs.length === 0 && places.length < 2) return null;
  const prices = costs.flatMap(({ name, cost }) => [
    element('dt', {}, [name]),
    element('dd', {}, [money(cost, wording)]),
  ]);
  return element('details', {}, [
    element('summary', { 'data-action': 'details' }, [wording.text('details')]),
    prices.length > 0 && element('dl', 'sr-fields sr-prices', prices),
    ...places.slice(1).map((place) => placeNode(place, wording)),
  ]);
}

/** Without a context there is no button to ask the agent. */
export function actionsNode(
  listing: Listing,
  wording: Wording,
  context?: CardContext,
): ViewElement {
  const { text } = wording;
  const name = listing.name || text(listing.kind);
  const address = listing.places[0]?.address;
  const telephone = telephoneUrl(listing.places[0]?.phone);
  const attributes = (action: 'call' | 'map' | 'ask'): ViewElement['attributes'] => ({
    class: 'sr-button',
    'data-action': action,
    'aria-label': text(`${action}Name`, { name }),
  });
  const face = (action: 'call' | 'map' | 'ask', symbol: IconName): Child[] => [
    icon(symbol),
    text(action),
  ];

  return element('div', 'sr-buttons', [
    context && {
      ...element(
        'button',
        { ...attributes('ask'), class: 'sr-button sr-tinted', type: 'button' },
        face('ask', 'chat'),
      ),
      onClick: () =>
        context.sendAction(
          {
            name: 'ask',
            data: { ...listing.ids, name },
            label: text('askMessage', { name }),
          },
          { isQuestion: true },
        ),
    },
    telephone && link(telephone, attributes('call'), face('call', 'phone')),
    address &&
      link(
        MAP_SEARCH + encodeURIComponent(wellFormed(address)),
        attributes('map'),
        face('map', 'place'),
      ),
  ]);
}

/** `encodeURIComponent` throws on half a surrogate pair. */
function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '');
}

function initialsOf(name: string): string {
  const words = name.replace(/^Dra?\.? |,.*/g, '').split(/\s/);
  const letters = words.flatMap((word) => /^\p{L}/u.exec(word) ?? []);
  return join('', letters[0], letters.length > 1 && letters.at(-1));
}

export function listingNodes(listing: Listing, wording: Wording): Child[] {
  const { kind, name, specialty, expectedCost, places, providers = [] } = listing;
  const [place] = places;
  const languages = languagesOf(listing, wording);
  return [
    element('div', 'sr-listing-head', [
      element('span', { class: 'sr-avatar', 'aria-hidden': 'true' }, [
        kind === 'provider' ? initialsOf(name) : icon('place'),
      ]),
      element('div', {}, [
        element('h3', {}, [nameOf(listing, wording)]),
        element('p', 'sr-muted', [specialty]),
        ratingNode(listing, wording),
      ]),
      expectedCost !== undefined &&
        element('p', 'sr-cost', [
          element('b', {}, [money(expectedCost, wording)]),
          wording.text('expectedCost'),
        ]),
    ]),
    element('div', 'sr-facts', [
      place && placeNode(place, wording),
      languages && element('p', 'sr-place', [icon('globe'), languages]),
    ]),
    providers.length > 0 && staffNode(providers, wording),
    detailsNode(listing, wording),
  ];
}
