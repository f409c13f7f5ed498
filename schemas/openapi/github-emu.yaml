# The two surfaces list the same operations and statuses.
openapi: 3.0.3
info: {title: GitHub managed users and Enterprise Server, version: '1'}
x-shared:
  body: &body {$ref: 'common.yaml#/components/responses/body'}
  empty: &empty {$ref: 'common.yaml#/components/responses/empty'}
  error: &error {$ref: 'common.yaml#/components/responses/error'}
  request: &request {$ref: 'common.yaml#/components/requestBodies/json'}
  id: &id {$ref: 'common.yaml#/components/parameters/id'}
  filter: &filter {$ref: 'common.yaml#/components/parameters/filter'}
  startIndex: &startIndex {$ref: 'common.yaml#/components/parameters/startIndex'}
  count: &count {$ref: 'common.yaml#/components/parameters/count'}
  excludedAttributes: &excludedAttributes {$ref: 'common.yaml#/components/parameters/excludedAttributes'}
  anywhere: &anywhere
    '400': *error
    '401': *error
    '403': *error
    '429': *error
    '500': *error
paths:
  /Users:
    get:
      parameters: [*filter, *startIndex, *count]
      responses: {<<: *anywhere, '200': *body}
    post:
      requestBody: *request
      responses: {<<: *anywhere, '201': *body, '409': *error}
  /Users/{id}:
    parameters: [*id]
    get:
      responses: {<<: *anywhere, '200': *body, '404': *error}
    put:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body, '404': *error, '409': *error}
    patch:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body, '404': *error, '409': *error}
    delete:
      responses: {<<: *anywhere, '204': *empty, '404': *error}
  /Groups:
    get:
      parameters: [*filter, *excludedAttributes, *startIndex, *count]
      responses: {<<: *anywhere, '200': *body}
    post:
      requestBody: *request
      responses: {<<: *anywhere, '201': *body, '409': *error}
  /Groups/{id}:
    parameters: [*id]
    get:
      parameters: [*excludedAttributes]
      responses: {<<: *anywhere, '200': *body, '404': *error}
    put:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body, '404': *error, '409': *error}
    patch:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body, '204': *empty, '404': *error, '409': *error}
    delete:
      responses: {<<: *anywhere, '204': *empty, '404': *error}
