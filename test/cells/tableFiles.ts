// A small made-up select-and-ultimate table, in the two formats of the Society of Actuaries' collection.
export const SELECT = [
  [0.001, 0.002],
  [0.0015, 0.003],
  [0.002, 0.004],
];
export const ULTIMATE = [0.004, 0.005, 0.01, 0.5, 1];
export const RATES = { firstAge: 41, q: ULTIMATE, select: { firstAge: 40, q: SELECT } };

const axis = (name) => `<AxisDef id="${name}"><AxisName>${name}</AxisName></AxisDef>`;
const values = (rates, first) => `<Axis>${rates.map((rate, at) => `<Y t="${first + at}">${rate}</Y>`).join("")}</Axis>`;

/** A table by age, or by age and duration when its rates are rows. `about` is further metadata. */
export function xtbmlTable(first, rates, description = "", about = "") {
  const isGrid = Array.isArray(rates[0]);
  const axes = (isGrid ? ["Age", "Duration"] : ["Age"]).map(axis).join("");
  const body = isGrid
    ? rates.map((row, at) => `<Axis t="${first + at}">${values(row, 1)}</Axis>`).join("\n")
    : values(rates, first);
  const metadata = `<ScalingFactor>0</ScalingFactor><TableDescription>${description}</TableDescription>${about}${axes}`;
  return `<Table><MetaData>${metadata}</MetaData><Values>${body}</Values></Table>`;
}

export const xtbmlOf = (...tables) => `<?xml version="1.0" encoding="utf-8"?>
<XTbML><ContentClassification><ContentType tc="4">Insured Lives Mortality</ContentType><TableName>2020 ABC &amp; Co – Female</TableName></ContentClassification>
${tables.join("\n")}
</XTbML>`;

export function xtbml({ select = true, ultimate = ULTIMATE } = {}) {
  return xtbmlOf(select ? xtbmlTable(40, SELECT) : "", xtbmlTable(41, ultimate));
}

export const SOA_CSV = [
  'Table Name:,"2020 ABC, Female",',
  "Content Type:,Insured Lives Mortality,",
  "",
  "Table # ,1,",
  "Scaling Factor:,0,",
  '"Row, Column (if applicable)->AxisName:",Age,Duration',
  '"Row, Column (if applicable)->Increment:",1,1',
  "",
  "Row\\Column,1,2",
  ...SELECT.map((rates, at) => [40 + at, ...rates].join()),
  "",
  "Table # ,2,",
  "Scaling Factor:,0,",
  '"Row, Column (if applicable)->AxisName:",Age,',
  "",
  "Row\\Column,1,",
  ...ULTIMATE.map((rate, at) => `${41 + at},${rate},`),
].join("\r\n");
