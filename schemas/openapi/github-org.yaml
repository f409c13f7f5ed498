# GitHub's page leaves 400 off some operations and 401 off all; both are accepted everywhere.
openapi: 3.0.3
info: {title: GitHub organizations, version: '1'}
x-shared:
  body: &body {$ref: 'common.yaml#/components/responses/body'}
  empty: &empty {$ref: 'common.yaml#/components/responses/empty'}
  error: &error {$ref: 'common.yaml#/components/responses/error'}
  request: &request {$ref: 'common.yaml#/components/requestBodies/json'}
  id: &id {$ref: 'common.yaml#/components/parameters/id'}
  filter: &filter {$ref: 'common.yaml#/components/parameters/filter'}
  startIndex: &startIndex {$ref: 'common.yaml#/components/parameters/startIndex'}
  count: &count {$ref: 'common.yaml#/components/parameters/count'}
  anywhere: &anywhere
    '304': *empty
    '400': *error
    '401': *error
    '403': *error
    '404': *error
paths:
  /Users:
    get:
      parameters: [*filter, *startIndex, *count]
      responses: {<<: *anywhere, '200': *body, '429': *error}
    post:
      requestBody: *request
      responses: {<<: *anywhere, '201': *body, '409': *error, '500': *error}
  /Users/{id}:
    parameters: [*id]
    get:
      responses: {<<: *anywhere, '200': *body}
    put:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body}
    patch:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body, '429': *error}
    delete:
      responses: {<<: *anywhere, '204': *empty}
