import { slugOf } from '../../base/text.ts';

/** The code that follows a club's name in continental play, the English name, and the site's other names. */
const countries: [code: string, english: string, ...others: string[]][] = [
  ['ALB', 'Albania'],
  ['AND', 'Andorra'],
  ['ARG', 'Argentina'],
  ['ARM', 'Armenia'],
  ['AUS', 'Australia'],
  ['AUT', 'Austria'],
  ['AZE', 'Azerbaijan', 'Azerbaijão'],
  ['BEL', 'Belgium', 'Bélgica'],
  ['BIH', 'Bosnia and Herzegovina', 'Bósnia e Herzegovina'],
  ['BLR', 'Belarus', 'Bielorrússia'],
  ['BOL', 'Bolivia'],
  ['BRA', 'Brazil', 'Brasil'],
  ['BUL', 'Bulgaria'],
  ['CAN', 'Canada'],
  ['CHI', 'Chile'],
  ['CHN', 'China'],
  ['COL', 'Colombia'],
  ['CRC', 'Costa Rica'],
  ['CRO', 'Croatia', 'Croácia'],
  ['CYP', 'Cyprus', 'Chipre'],
  ['CZE', 'Czech Republic', 'República Tcheca', 'República Checa'],
  ['DEN', 'Denmark', 'Dinamarca'],
  ['ECU', 'Ecuador', 'Equador'],
  ['EGY', 'Egypt', 'Egito'],
  ['ENG', 'England', 'Inglaterra'],
  ['ESP', 'Spain', 'Espanha'],
  ['EST', 'Estonia'],
  ['FAI', 'Faroe Islands', 'Ilhas Faroé'],
  ['FIN', 'Finland', 'Finlândia'],
  ['FRA', 'France', 'França'],
  ['GEO', 'Georgia'],
  ['GER', 'Germany', 'Alemanha'],
  ['GIB', 'Gibraltar'],
  ['GRE', 'Greece', 'Grécia'],
  ['HUN', 'Hungary', 'Hungria'],
  ['ICE', 'Iceland', 'Islândia'],
  ['IRL', 'Ireland', 'Irlanda'],
  ['ISR', 'Israel'],
  ['ITA', 'Italy', 'Itália'],
  ['JPN', 'Japan', 'Japão'],
  ['KAZ', 'Kazakhstan', 'Cazaquistão'],
  ['KOR', 'South Korea', 'Coreia do Sul'],
  ['KOS', 'Kosovo'],
  ['LAT', 'Latvia', 'Letônia'],
  ['LIE', 'Liechtenstein'],
  ['LTU', 'Lithuania', 'Lituânia'],
  ['LUX', 'Luxembourg', 'Luxemburgo'],
  ['MAR', 'Morocco', 'Marrocos'],
  ['MDA', 'Moldova', 'Moldávia'],
  ['MEX', 'Mexico'],
  ['MKD', 'North Macedonia', 'Macedônia do Norte'],
  ['MLT', 'Malta'],
  ['MNE', 'Montenegro'],
  ['NED', 'Netherlands', 'Holanda', 'Países Baixos'],
  ['NIR', 'Northern Ireland', 'Irlanda do Norte'],
  ['NOR', 'Norway', 'Noruega'],
  ['PAR', 'Paraguay', 'Paraguai'],
  ['PER', 'Peru'],
  ['POL', 'Poland', 'Polônia'],
  ['POR', 'Portugal'],
  ['QAT', 'Qatar', 'Catar'],
  ['ROU', 'Romania', 'Romênia'],
  ['RUS', 'Russia'],
  ['SAN', 'San Marino'],
  ['SAU', 'Saudi Arabia', 'Arábia Saudita'],
  ['SCO', 'Scotland', 'Escócia'],
  ['SLO', 'Slovenia', 'Eslovênia'],
  ['SRB', 'Serbia', 'Sérvia'],
  ['SUI', 'Switzerland', 'Suíça'],
  ['SVK', 'Slovakia', 'Eslováquia'],
  ['SWE', 'Sweden', 'Suécia'],
  ['TUR', 'Turkey', 'Turquia', 'Türkiye'],
  ['UAE', 'United Arab Emirates', 'Emirados Árabes Unidos'],
  ['UKR', 'Ukraine', 'Ucrânia'],
  ['URU', 'Uruguay', 'Uruguai'],
  ['USA', 'USA', 'EUA', 'Estados Unidos'],
  ['UZB', 'Uzbekistan', 'Uzbequistão'],
  ['VEN', 'Venezuela'],
  ['WAL', 'Wales', 'País de Gales'],
];

const regions: [english: string, ...others: string[]][] = [
  ['Africa'],
  ['Asia'],
  ['Europe', 'Europa'],
  ['North & Central America', 'América do Norte e Central'],
  ['South America', 'América do Sul'],
  ['World', 'Mundo'],
];

const byCode = new Map(countries.map(([code, english]) => [code, english]));
const byName = new Map(
  [...countries.map(([, ...names]) => names), ...regions].flatMap((names) =>
    names.map((name) => [slugOf(name), names[0]] as const),
  ),
);

export function countryByCode(code: string): string | undefined {
  return byCode.get(code.toUpperCase());
}

/** The English name of a country or region. One that is not known keeps the site's name, without its capitals. */
export function englishCountry(name: string): string {
  return (
    byName.get(slugOf(name)) ?? name.toLowerCase().replace(/(^|\s)\p{L}/gu, (start) => start.toUpperCase())
  );
}

export function isRegion(country: string): boolean {
  return regions.some(([english]) => english === country);
}
