# The page lists no error statuses, so any 4xx is accepted.
openapi: 3.0.3
info: {title: GitHub enterprises in 2020, version: '1'}
x-shared:
  body: &body {$ref: 'common.yaml#/components/responses/body'}
  empty: &empty {$ref: 'common.yaml#/components/responses/empty'}
  error: &error {$ref: 'common.yaml#/components/responses/error'}
  request: &request {$ref: 'common.yaml#/components/requestBodies/json'}
  id: &id {$ref: 'common.yaml#/components/parameters/id'}
  startIndex: &startIndex {$ref: 'common.yaml#/components/parameters/startIndex'}
  count: &count {$ref: 'common.yaml#/components/parameters/count'}
  anywhere: &anywhere
    '4XX': *error
paths:
  /Users: &collection
    get:
      parameters: [*startIndex, *count]
      responses: {<<: *anywhere, '200': *body}
    post:
      requestBody: *request
      responses: {<<: *anywhere, '201': *body}
  /Users/{id}: &resource
    parameters: [*id]
    get:
      responses: {<<: *anywhere, '200': *body}
    put:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body}
    patch:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body}
    delete:
      responses: {<<: *anywhere, '204': *empty}
  /Groups: *collection
  /Groups/{id}: *resource
