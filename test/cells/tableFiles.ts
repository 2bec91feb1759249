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
const table = (axes, body) =>
  `<Table><MetaData><ScalingFactor>0</ScalingFactor>${axes.map(axis).join("")}</MetaData><Values>${body}</Values></Table>`;

export function xtbml({ select = true, ultimate = ULTIMATE } = {}) {
  const grid = SELECT.map((rates, at) => `<Axis t="${40 + at}">${values(rates, 1)}</Axis>`).join("\n");
  return `<?xml version="1.0" encoding="utf-8"?>
<XTbML><ContentClassification><ContentType tc="4">Insured Lives Mortality</ContentType><TableName>2020 ABC &amp; Co – Female</TableName></ContentClassification>
${select ? table(["Age", "Duration"], grid) : ""}
${table(["Age"], values(ultimate, 41))}
</XTbML>`;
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
