// The script's keywords are English. A Spanish message is understood by putting them in its place.

export type Language = 'en' | 'es';

/** Folded Spanish, and the keyword that it stands for. A phrase comes before its own words. */
const GLOSSARY = Object.entries({
  'chest pain': 'dolor (de|del|en el) pecho|duele (mucho )?el pecho',
  emergency: 'no puedo respirar|emergencia|urgencia|sobredosis|infarto|derrame cerebral|matarme',
  'simulate an error': 'simul[ae]r? un (error|fallo)',
  hello: 'hola|buenos dias|buenas( tardes| noches)?',
  thanks: '(muchas )?gracias|adios',
  help: 'ayuda|que puedes? hacer',
  yes: 'si|claro|vale|de acuerdo',
  'do not book': 'no (quiero |l[ao] )?reserv[a-z]*',
  'not now': 'ahora no',

  'talk to a person':
    'hablar con (una persona|un humano|alguien|una? enfermer[oa])|recepcion(ista)?',
  form: 'formularios?',
  map: 'mapa|como (llego|llegar)',
  prepare: 'prepar(o|ar|arme)|que (debo )?llev(o|ar)',
  'send me': '(envi|mand)[ae]me',
  confirmation: 'confirmacion|recibo',
  reschedule: '(cambi[aeo]r?|mover|muev[ae]|reprogram[ae]r?)(l[ao])?',
  cancel: '(anul[ae]r?|cancel(ar?|e))(l[ao])?',
  'my visits': 'mis (proximas )?(citas|visitas|reservas)|cuando es mi|tengo (alguna )?citas?',
  book: '(reserv(ar?|o)|agend[ae]r?)(l[ao]|me)?|cita',
  'sign in': 'inici[ae]r? sesion',
  'who am i': 'quien soy|mi (cuenta|perfil|seguro)',
  compare: 'compar(ar|a)|precios?|cuanto (cuesta|cobra)|barat[oa]',
  'where is': 'donde (esta|atiende)',
  'tell me more': '(saber|cuent[ae]me) mas|horarios?',
  clinics: 'clinicas?|hospitales',
  'near me': 'cerca de mi',

  skin: 'dermatolog(ia|[oa]s?)|piel|sarpullido|erupcion',
  heart: 'cardiolog(ia|[oa]s?)|corazon|presion arterial',
  child: 'pediatr(ia|as?)|nin[oa]s?|bebe|hij[oa]s?',
  mental: 'psiquiatr(ia|as?)|ansiedad|depresion|terapia',
  bones: 'ortoped(ia|istas?)|traumatolog(ia|[oa])|rodilla|hombro|tobillo|espalda|huesos?',
  primary: 'atencion primaria|de (cabecera|familia)|chequeo|gripe|tos|fiebre|cabeza|garganta',
  doctor: 'medic[oa]s?|doctor(as?|es)|especialistas?',
  woman: 'mujer',
  man: 'hombre',
  spanish: 'espanol',
  english: 'ingles',
  french: 'frances',
  arabic: 'arabe',
  swedish: 'sueco',
  'first one': 'primer[oa]',
  'second one': 'segund[oa]',
  'third one': 'tercer[oa]',
  'last one': 'ultim[oa]',

  monday: 'lunes',
  tuesday: 'martes',
  wednesday: 'miercoles',
  thursday: 'jueves',
  friday: 'viernes',
  saturday: 'sabado',
  sunday: 'domingo',
  morning: '(por|de|en) la manana',
  afternoon: '(por|de|en) la (tarde|noche)',
  tomorrow: 'manana',
  today: 'hoy',
  at: 'a las?(?= \\d)',
  to: 'al|para( el)?',
}).map(([keyword, spanish]) => ({ keyword, pattern: new RegExp(`\\b(?:${spanish})\\b`, 'g') }));

const COMMON_SPANISH = /\b(el|la|los|las|una?|con|del?|por|que|mis?|es|quiero|necesito|tengo)\b/g;
const COMMON_ENGLISH =
  /\b(the|i|my|is|it|on|to|of|for|with|you|what|how|who|yes|please|thanks|book|find|cancel|hello)\b/g;

/** Folded words, with an English keyword in place of each Spanish one. */
export function withEnglishKeywords(words: string): string {
  return GLOSSARY.reduce((text, { keyword, pattern }) => text.replace(pattern, keyword), words);
}

/** The language of some folded words, unless they could be either, as a name could. */
export function languageOf(words: string): Language | undefined {
  const count = (pattern: RegExp): number => words.match(pattern)?.length ?? 0;
  const keywords = GLOSSARY.filter(({ pattern }) => count(pattern) > 0).length;
  const lead = keywords + count(COMMON_SPANISH) - count(COMMON_ENGLISH);
  if (lead === 0) return undefined;
  return lead > 0 ? 'es' : 'en';
}
