# A rule that follows from a server's own schemas, and has no keyword.

- id: 7643-3-attributes-declared
  level: should
  text: The schemas that a resource names define the attributes that it holds.
  covered-by: [rfc.response.declared-attributes]
