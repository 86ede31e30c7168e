package dev.inquest.owl.internal.reasoning.datatype;

/** The kinds of data value. No value is of two. */
enum ValueSpace {
  REAL,
  STRING,
  LANG_STRING,
  BOOLEAN,
  DOUBLE,
  FLOAT,
  DATE_TIME,
  DATE,
  TIME,
  G_YEAR,
  G_YEAR_MONTH,
  G_MONTH_DAY,
  G_MONTH,
  G_DAY,
  DURATION,
  ANY_URI,
  HEX_BINARY,
  BASE64_BINARY,
  XML_LITERAL,
  /** The values that are in none of the known datatypes. */
  OTHER
}
