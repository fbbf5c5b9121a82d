import { PLAN, SPECIALTIES, type Specialty } from '../directory.js';
import { table } from '../lines.js';

const SUGGESTIONS = `- **Find care**: *I need a dermatologist*, or *a doctor who speaks Spanish*
- **Look around**: *clinics near me*, *look up Dr. Chen*, *compare prices*
- **Book**: *book Dr. Okafor on Friday*, then *my visits*, *reschedule* or *cancel*
- **Meet a spending limit**: *book Dr. Sterling*`;

const preparation = (
  questionsMarker: string,
  arrivalMarker: string,
): string => `## Before your visit

A little preparation makes a short visit go a long way.

### The day before

1. Write down **when it started**, and what makes it better or worse.
2. List what you take, with doses. For example: \`ibuprofen 200 mg\`, 1~2 tablets every 4~6 hours.
3. Pick your *three* most important questions ${questionsMarker}.

### What to bring

${table(
  ['Item', 'Why'],
  [
    ['Photo ID', 'To check in'],
    ['Insurance card', 'To confirm what you pay'],
    ['Earlier results', 'To avoid repeating a test'],
  ],
)}
> Arrive ten minutes early for a first visit, since there is a form to fill in ${arrivalMarker}.

### Afterwards

- Ask for a written summary.
- Book any follow-up before you leave.
- Call [the front desk](tel:+15035550110) if anything is unclear.`;

const SEE_OTHERS = 'Ask me to *compare prices* to see the other options.';

/** All that the script says, in Markdown. A `time` is given as the directory writes it. */
export const english = {
  disclosure: '*I am a scripted demo, not a model, and my doctors are made up.*',
  help: `I can help you find a doctor and book a visit. Try:\n\n${SUGGESTIONS}`,
  unknown: `That is not in my script, I'm afraid. Here is what I can do:\n\n${SUGGESTIONS}`,
  howCanIHelp: 'How can I help?',
  noted: 'Noted. A real agent would write to you now; this demo sends nothing.',
  thanks: 'You are welcome. Take care!',
  preparation,
  emergency:
    '**If this is an emergency, call [911](tel:911) or your local emergency number now.** This is only a demo, and nobody is reading it.',
  aboutToFail: 'This reply is about to fail on purpose, so that you can see',
  received: (list: string) =>
    `I received:\n\n${list}\nA script cannot read files, but a real model would get them with your message.`,

  greet: (name?: string) => `Thank you${name ? `, ${name}` : ''}, you are signed in.`,
  signInFirst: (reason: string) =>
    `${reason}, I need to know who you are. Sign in, and I will carry on from here.`,
  toBook: (name: string, time: string) => `To book **${name}** on ${time}`,
  toList: 'To show your visits',
  toCancel: 'To cancel a visit',
  toMove: 'To move a visit',
  toWrite: 'To write to you',
  toCheckIn: 'To check you in',
  toAnswer: 'For that',
  alreadySignedIn: 'You are already signed in.',
  sendingCode: 'I will send a code there.',
  offerSignIn: 'Of course. You can sign in here.',
  whatIKnow: 'This is what I know about you:',
  facts: {
    method: 'Signed in with',
    email: 'Email',
    phone: 'Phone',
    name: 'Name',
    plan: 'Plan',
    dependents: 'Dependents',
  },
  authMethods: { passwordless: 'a code', tokenExchange: "your app's token" },
  confirmAddress: 'Is this the right address?',
  askAddress: 'Say *email me the confirmation at*, and your address.',

  askSpecialty: `What kind of care do you need? I can search ${new Intl.ListFormat('en').format(SPECIALTIES).toLowerCase()}.`,
  planSearch: (specialty?: Specialty) =>
    `${specialty ? `This is one for ${specialty.toLowerCase()}` : 'Any specialty will do'}. I will see who is nearby and in the plan, and then check the price of the best rated who has a time free.`,
  checkingPlan: 'Checking who takes your plan',
  nobodyFits: 'Nobody in my small directory fits all of that.',
  nobodyNamed: 'I know nobody by that name.',
  bestOf: (count: number, name: string) => `Of these ${count}, I would start with **${name}**.`,
  onlyMatch: (name: string) => `I found one match: **${name}**.`,
  hereIs: (name: string) => `Here is **${name}**.`,
  price: (price: number, marker: string) => `A first visit costs you **$${price}** ${marker}.`,
  seesPatientsAt: (name: string) => `This is where **${name}** sees patients.`,
  distance: (clinic: string, miles: number) => `**${clinic}** is ${miles} miles away.`,
  clinicsNearby: 'These clinics are near you.',
  nameProvider: 'Name a provider to see their profile and open times.',
  prices: (specialty?: Specialty) =>
    `This is what a first visit costs${specialty ? ` in ${specialty.toLowerCase()}` : ''}.`,
  priceColumns: ['Provider', 'Rating', 'Distance', 'You pay'],
  askWhom: 'Whom would you like to see?',

  time: (time: string) => time,
  openTimes: 'These times are open next week:',
  notFree: (name: string) => `**${name}** is not free then.`,
  fullyBooked: (name: string) => `**${name}** has no time left next week. ${SEE_OTHERS}`,
  offerOne: 'Shall I book one?',
  offerVisit: 'Shall I book a visit?',
  askWhich: 'Which shall I book?',
  gladly: 'Gladly.',
  declined: 'All right. Tell me if you would like to look for someone else.',
  booking: (name: string, time: string, price: number) =>
    `Booking **${name}** on ${time}, for $${price}.`,
  booked: 'Your visit is **booked**.',
  afterBooking:
    'You can check in now to save time, and *reschedule* or *cancel* whenever you need.',
  alreadyBooked: (name: string, time: string, confirmation: string) =>
    `You already have a visit with **${name}** on ${time}. Its confirmation is ${confirmation}.`,
  noVisit: (name?: string) => `You have no visit booked${name ? ` with **${name}**` : ''}.`,
  noSuchVisit: 'You have no such visit.',
  yourVisits: 'These are your visits next week.',
  visitColumns: ['Provider', 'Time', 'You pay', 'Confirmation'],
  cancelling: (name: string, time: string) => `Cancelling **${name}** on ${time}.`,
  cancelled: (time: string) => `Your visit on ${time} is **cancelled**.`,
  visitIsOn: (name: string, time: string) => `Your visit with **${name}** is on ${time}.`,
  askNewTime: 'Which suits you instead?',
  moving: (name: string, from: string, to: string) => `Moving **${name}** from ${from} to ${to}.`,
  moved: 'Your visit is **moved**.',
  steps: {
    reason: 'Reason for the visit',
    time: 'Choose a time',
    patient: 'Sign in',
    approval: 'Approve the booking',
    newTime: 'Choose a new time',
    moving: 'Approve the change',
    cancelling: 'Approve the cancellation',
  },

  offerForm: 'A few questions now will save you time at the desk.',
  checkedIn: (reason: string) => `Thank you, you are **checked in**. I have noted “${reason}”.`,
  address: (clinic: string, street: string) => `**${clinic}** is at ${street}.`,
  mapOpened: 'I have opened its map on this page.',
  mapBehindChat: 'I have opened its map on this page: close the chat to see it.',
  handedOff: 'I have asked the front desk to join us. They will see what we have said so far.',

  titles: {
    search: (specialty?: Specialty) =>
      `Searching for ${specialty?.toLowerCase() ?? 'providers'} near you`,
    profile: 'Checking the price and open times',
    clinics: 'Looking up clinics',
    guides: "Reading the clinic's guides",
    visits: 'Looking up your visits',
    book: 'Book this visit',
    move: 'Move this visit',
    cancel: 'Cancel this visit',
    checkIn: 'Fetching the check-in form',
    map: 'Opening the map',
    handOff: 'Calling the front desk',
  },
  labels: {
    provider: 'With',
    clinic: 'Where',
    time: 'When',
    oldTime: 'From',
    newTime: 'To',
    price: 'You pay',
  },
  sources: {
    price: (name: string, price: number) => ({
      title: `${PLAN.name}: visits with ${name}`,
      snippet: `In network. You pay $${price} for a first visit, and the plan pays the rest.`,
    }),
    questions: {
      title: 'Patient guide: making the most of a visit',
      snippet: 'Note when it started and what you take, and pick three questions to ask first.',
    },
    arrival: {
      title: 'Patient guide: your first visit',
      snippet:
        'Bring a photo ID, your insurance card and earlier results. Arrive ten minutes early.',
    },
  },
  /** A word of the directory, such as a specialty. */
  term: (word: string) => word,
  visitCard: {
    type: 'booked_visit',
    provider: 'provider',
    time: 'time',
    clinic: 'clinic',
    price: 'you_pay',
    confirmation: 'confirmation',
  },
  checkIn: {
    title: 'Check-in',
    reason: 'What is the visit for?',
    since: 'When did it start?',
    bother: 'How much does it bother you?',
    degrees: ['A little', 'Somewhat', 'A lot'],
    remind: 'Remind me the day before',
  },
  /** What the user may say next. The script has to understand each. */
  next: {
    search: 'Find a dermatologist near me',
    compare: 'Compare prices',
    profile: (name: string) => `Tell me about ${name}`,
    book: (time: string) => `Book ${time}`,
    move: (time: string) => time,
    checkIn: 'Check in for my visit',
    map: 'Show me the way',
    prepare: 'How do I prepare?',
    person: 'Can I talk to a person?',
  },

  denied: 'No problem, I have left that as it was. Is there anything else that I can do?',
  expired: 'That request was open for too long, so I let it go. Ask again when you are ready.',
  outcomeUnknown: 'I cannot tell whether that went through. Ask for *my visits* to check.',
  justTaken: 'Someone else has just taken that time, so I have changed nothing.',
  visitGone: 'That visit was cancelled or moved meanwhile. Ask for *my visits* to check.',
  againstPolicy: "I'm sorry, the clinic's **policy** does not let me do that.",
  overLimit: (limit: number) =>
    `I'm sorry, the clinic's **policy** does not let me book a visit that costs more than **$${limit}**. ${SEE_OTHERS}`,
};

export type Phrases = typeof english;
