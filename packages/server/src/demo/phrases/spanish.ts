import { PLAN, type Specialty } from '../directory.js';
import { table } from '../lines.js';
import type { Phrases } from './english.js';

const SUGGESTIONS = `- **Buscar atención**: *necesito un dermatólogo*, o *un médico que hable español*
- **Explorar**: *clínicas cerca de mí*, *¿dónde atiende Chen?*, *comparar precios*
- **Reservar**: *reservar con Okafor el viernes*, y luego *mis citas*, *cambiar* o *cancelar*
- **Probar el límite de gasto**: *reservar con Sterling*`;

const preparation = (questionsMarker: string, arrivalMarker: string): string => `## Antes de su cita

Con un poco de preparación, una consulta breve rinde mucho.

### El día anterior

1. Anote **cuándo empezó**, y qué lo mejora o lo empeora.
2. Apunte lo que toma, con las dosis. Por ejemplo: \`ibuprofeno 200 mg\`, 1~2 tabletas cada 4~6 horas.
3. Elija sus *tres* preguntas más importantes ${questionsMarker}.

### Qué llevar

${table(
  ['Documento', 'Para qué'],
  [
    ['Identificación con foto', 'Para registrarse'],
    ['Tarjeta del seguro', 'Para confirmar lo que paga'],
    ['Resultados anteriores', 'Para no repetir una prueba'],
  ],
)}
> Llegue diez minutos antes a la primera consulta, porque hay que llenar un formulario ${arrivalMarker}.

### Después

- Pida un resumen por escrito.
- Reserve el seguimiento antes de irse.
- Llame a [recepción](tel:+15035550110) si tiene alguna duda.`;

const SEE_OTHERS = 'Pídame *comparar precios* para ver las otras opciones.';

const SPECIALTIES: Record<Specialty, string> = {
  Dermatology: 'dermatología',
  'Primary care': 'atención primaria',
  Cardiology: 'cardiología',
  Pediatrics: 'pediatría',
  Psychiatry: 'psiquiatría',
  Orthopedics: 'ortopedia',
};

const TERMS = new Map([
  ...Object.entries(SPECIALTIES).map(
    ([name, word]) => [name, word.charAt(0).toUpperCase() + word.slice(1)] as const,
  ),
  ...Object.entries({
    'Any specialty': 'Cualquier especialidad',
    'First visit': 'Primera consulta',
    Clinics: 'Clínicas',
    Arabic: 'Árabe',
    English: 'Inglés',
    French: 'Francés',
    Mandarin: 'Mandarín',
    Spanish: 'Español',
    Swedish: 'Sueco',
  }),
]);

const TIME_WORDS: Record<string, string> = {
  Monday: 'lunes',
  Tuesday: 'martes',
  Wednesday: 'miércoles',
  Thursday: 'jueves',
  Friday: 'viernes',
  'at 1:': 'a la 1:',
  at: 'a las',
  AM: 'a. m.',
  PM: 'p. m.',
};

/** It ends in a full stop of its own, so a sentence that ends with it adds none. */
function when(time: string): string {
  return time.replace(/at 1:|[a-z]+/gi, (word) => TIME_WORDS[word] ?? word);
}

export const spanish: Phrases = {
  disclosure: '*Soy una demostración con guion, no un modelo, y mis médicos son inventados.*',
  help: `Puedo ayudarle a encontrar un médico y reservar una cita. Pruebe:\n\n${SUGGESTIONS}`,
  unknown: `Lo siento, eso no está en mi guion. Esto es lo que puedo hacer:\n\n${SUGGESTIONS}`,
  howCanIHelp: '¿En qué puedo ayudarle?',
  noted: 'Anotado. Un agente real le escribiría ahora; esta demostración no envía nada.',
  thanks: 'De nada. ¡Cuídese!',
  preparation,
  emergency:
    '**Si es una emergencia, llame ahora al [911](tel:911) o a su número local de emergencias.** Esto es solo una demostración, y nadie la está leyendo.',
  aboutToFail: 'Esta respuesta va a fallar a propósito, para que pueda ver',
  received: (list) =>
    `He recibido:\n\n${list}\nUn guion no puede leer archivos, pero un modelo real los recibiría con su mensaje.`,

  greet: (name) => `Gracias${name ? `, ${name}` : ''}, ha iniciado sesión.`,
  signInFirst: (reason) =>
    `${reason}, necesito saber quién es. Inicie sesión y seguiré desde aquí.`,
  toBook: (name, time) => `Para reservar con **${name}** el ${when(time)}`,
  toList: 'Para mostrar sus citas',
  toCancel: 'Para cancelar una cita',
  toMove: 'Para cambiar una cita',
  toWrite: 'Para escribirle',
  toCheckIn: 'Para hacer su registro',
  toAnswer: 'Para eso',
  alreadySignedIn: 'Ya ha iniciado sesión.',
  sendingCode: 'Le enviaré un código allí.',
  offerSignIn: 'Por supuesto. Puede iniciar sesión aquí.',
  whatIKnow: 'Esto es lo que sé de usted:',
  facts: {
    method: 'Inició sesión con',
    email: 'Correo',
    phone: 'Teléfono',
    name: 'Nombre',
    plan: 'Plan',
    dependents: 'Dependientes',
  },
  authMethods: { passwordless: 'un código', tokenExchange: 'el token de su aplicación' },
  confirmAddress: '¿Es esta la dirección correcta?',
  askAddress: 'Diga *envíeme la confirmación a*, y su dirección.',

  askSpecialty: `¿Qué tipo de atención necesita? Puedo buscar ${new Intl.ListFormat('es').format(Object.values(SPECIALTIES))}.`,
  planSearch: (specialty) =>
    `${specialty ? `Es un caso de ${SPECIALTIES[specialty]}` : 'Sirve cualquier especialidad'}. Veré quién está cerca y en el plan, y luego el precio de la opción mejor calificada que tenga un horario libre.`,
  checkingPlan: 'Comprobando quién acepta su plan',
  nobodyFits: 'Nadie en mi pequeño directorio cumple todo eso.',
  nobodyNamed: 'No conozco a nadie con ese nombre.',
  bestOf: (count, name) => `De estas ${count} opciones, yo empezaría por **${name}**.`,
  onlyMatch: (name) => `Encontré una opción: **${name}**.`,
  hereIs: (name) => `Este es el perfil de **${name}**.`,
  price: (price, marker) => `La primera consulta le cuesta **$${price}** ${marker}.`,
  seesPatientsAt: (name) => `Aquí atiende **${name}**.`,
  distance: (clinic, miles) => `**${clinic}** está a ${miles.toLocaleString('es')} millas.`,
  clinicsNearby: 'Estas clínicas están cerca de usted.',
  nameProvider: 'Dígame un nombre para ver su perfil y sus horarios libres.',
  prices: (specialty) =>
    `Esto cuesta la primera consulta${specialty ? ` de ${SPECIALTIES[specialty]}` : ''}.`,
  priceColumns: ['Médico', 'Calificación', 'Distancia', 'Usted paga'],
  askWhom: '¿A quién le gustaría ver?',

  time: when,
  openTimes: 'Estos horarios están libres la próxima semana:',
  notFree: (name) => `**${name}** no tiene libre ese horario.`,
  fullyBooked: (name) => `**${name}** no tiene más horarios la próxima semana. ${SEE_OTHERS}`,
  offerOne: '¿Le reservo uno?',
  offerVisit: '¿Le reservo una cita?',
  askWhich: '¿Cuál le reservo?',
  gladly: 'Con gusto.',
  declined: 'De acuerdo. Avíseme si quiere buscar a otra persona.',
  booking: (name, time, price) => `Voy a reservar con **${name}** el ${when(time)}, por $${price}.`,
  booked: 'Su cita está **reservada**.',
  afterBooking:
    'Puede hacer el registro ahora para ahorrar tiempo, y *cambiarla* o *cancelarla* cuando quiera.',
  alreadyBooked: (name, time, confirmation) =>
    `Ya tiene una cita con **${name}** el ${when(time)} Su confirmación es ${confirmation}.`,
  noVisit: (name) => `No tiene ninguna cita${name ? ` con **${name}**` : ''}.`,
  noSuchVisit: 'No tiene esa cita.',
  yourVisits: 'Estas son sus citas de la próxima semana.',
  visitColumns: ['Médico', 'Horario', 'Usted paga', 'Confirmación'],
  cancelling: (name, time) => `Voy a cancelar la cita con **${name}** del ${when(time)}`,
  cancelled: (time) => `Su cita del ${when(time)} está **cancelada**.`,
  visitIsOn: (name, time) => `Su cita con **${name}** es el ${when(time)}`,
  askNewTime: '¿Cuál le conviene más?',
  moving: (name, from, to) =>
    `Voy a cambiar la cita con **${name}** del ${when(from)} al ${when(to)}`,
  moved: 'Su cita está **cambiada**.',
  steps: {
    reason: 'Motivo de la cita',
    time: 'Elija un horario',
    patient: 'Inicie sesión',
    approval: 'Apruebe la reserva',
    newTime: 'Elija un nuevo horario',
    moving: 'Apruebe el cambio',
    cancelling: 'Apruebe la cancelación',
  },

  offerForm: 'Unas preguntas ahora le ahorrarán tiempo al llegar.',
  checkedIn: (reason) => `Gracias, su **registro** está hecho. He anotado «${reason}».`,
  address: (clinic, street) => `**${clinic}** está en ${street}.`,
  mapOpened: 'He abierto su mapa en esta página.',
  mapBehindChat: 'He abierto su mapa en esta página: cierre el chat para verlo.',
  handedOff: 'He avisado a recepción. Verán lo que hemos hablado hasta ahora.',

  titles: {
    search: (specialty) =>
      `Buscando ${specialty ? SPECIALTIES[specialty] : 'médicos'} cerca de usted`,
    profile: 'Consultando el precio y los horarios',
    clinics: 'Buscando clínicas',
    guides: 'Leyendo las guías de la clínica',
    visits: 'Consultando sus citas',
    book: 'Reservar esta cita',
    move: 'Cambiar esta cita',
    cancel: 'Cancelar esta cita',
    checkIn: 'Preparando el formulario de registro',
    map: 'Abriendo el mapa',
    handOff: 'Avisando a recepción',
  },
  labels: {
    provider: 'Con',
    clinic: 'Dónde',
    time: 'Cuándo',
    oldTime: 'Antes',
    newTime: 'Ahora',
    price: 'Usted paga',
  },
  sources: {
    price: (name, price) => ({
      title: `${PLAN.name}: consultas con ${name}`,
      snippet: `Dentro de la red. Usted paga $${price} por la primera consulta, y el plan paga el resto.`,
    }),
    questions: {
      title: 'Guía del paciente: aproveche su consulta',
      snippet: 'Anote cuándo empezó y lo que toma, y elija tres preguntas para empezar.',
    },
    arrival: {
      title: 'Guía del paciente: su primera consulta',
      snippet:
        'Traiga una identificación con foto, su tarjeta del seguro y resultados anteriores. Llegue diez minutos antes.',
    },
  },
  term: (word) => TERMS.get(word) ?? word,
  visitCard: {
    type: 'cita_reservada',
    provider: 'con',
    time: 'cuándo',
    clinic: 'dónde',
    price: 'usted_paga',
    confirmation: 'confirmación',
  },
  checkIn: {
    title: 'Registro',
    reason: '¿Cuál es el motivo de la cita?',
    since: '¿Cuándo empezó?',
    bother: '¿Cuánto le molesta?',
    degrees: ['Poco', 'Bastante', 'Mucho'],
    remind: 'Recuérdenmelo el día anterior',
  },
  next: {
    search: 'Busco un dermatólogo cerca de mí',
    compare: 'Comparar precios',
    profile: (name) => `Quiero saber más de ${name}`,
    book: (time) => `Reservar el ${when(time)}`,
    move: (time) => `El ${when(time)}`,
    checkIn: 'Llenar el formulario de registro',
    map: '¿Cómo llego?',
    prepare: '¿Cómo me preparo?',
    person: 'Quiero hablar con una persona',
  },

  denied: 'No hay problema, lo he dejado como estaba. ¿Puedo hacer algo más?',
  expired: 'Esa solicitud estuvo abierta demasiado tiempo. Pídamelo de nuevo cuando quiera.',
  outcomeUnknown: 'No sé si eso se completó. Pida *mis citas* para comprobarlo.',
  justTaken: 'Otra persona acaba de tomar ese horario, así que no he cambiado nada.',
  visitGone: 'Esa cita se canceló o se cambió mientras tanto. Pida *mis citas* para comprobarlo.',
  againstPolicy: 'Lo siento, la **política** de la clínica no me permite hacer eso.',
  overLimit: (limit) =>
    `Lo siento, la **política** de la clínica no me permite reservar una cita de más de **$${limit}**. ${SEE_OTHERS}`,
};
