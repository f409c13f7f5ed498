# RFC 7644 §3.2, §3.12 and §4, with the refusals that plain HTTP allows anywhere.
# A custom resource type is held to the routes of /Users.
openapi: 3.0.3
info: {title: SCIM 2.0, version: '1'}
x-shared:
  body: &body {$ref: 'common.yaml#/components/responses/body'}
  empty: &empty {$ref: 'common.yaml#/components/responses/empty'}
  error: &error {$ref: 'common.yaml#/components/responses/error'}
  request: &request {$ref: 'common.yaml#/components/requestBodies/json'}
  id: &id {$ref: 'common.yaml#/components/parameters/id'}
  filter: &filter {$ref: 'common.yaml#/components/parameters/filter'}
  startIndex: &startIndex {$ref: 'common.yaml#/components/parameters/startIndex'}
  count: &count {$ref: 'common.yaml#/components/parameters/count'}
  cursor: &cursor {$ref: 'common.yaml#/components/parameters/cursor'}
  sortBy: &sortBy {$ref: 'common.yaml#/components/parameters/sortBy'}
  sortOrder: &sortOrder {$ref: 'common.yaml#/components/parameters/sortOrder'}
  attributes: &attributes {$ref: 'common.yaml#/components/parameters/attributes'}
  excludedAttributes: &excludedAttributes {$ref: 'common.yaml#/components/parameters/excludedAttributes'}
  anywhere: &anywhere
    '307': *empty
    '308': *empty
    '400': *error
    '401': *error
    '403': *error
    '404': *error
    '405': *error
    '406': *error
    '408': *error
    '409': *error
    '410': *error
    '411': *error
    '412': *error
    '413': *error
    '414': *error
    '415': *error
    '428': *error
    '429': *error
    '431': *error
    '500': *error
    '501': *error
paths:
  /:
    get:
      parameters: [*filter, *sortBy, *sortOrder, *startIndex, *count, *cursor, *attributes, *excludedAttributes]
      responses: {<<: *anywhere, '200': *body, '304': *empty}
  /.search: &search
    post:
      parameters: [*attributes, *excludedAttributes]
      requestBody: *request
      responses: {<<: *anywhere, '200': *body}
  /Users: &collection
    get:
      parameters: [*filter, *sortBy, *sortOrder, *startIndex, *count, *cursor, *attributes, *excludedAttributes]
      responses: {<<: *anywhere, '200': *body, '304': *empty}
    post:
      parameters: [*attributes, *excludedAttributes]
      requestBody: *request
      responses: {<<: *anywhere, '201': *body}
  /Users/.search: *search
  /Users/{id}: &resource
    parameters: [*id]
    get:
      parameters: [*attributes, *excludedAttributes]
      responses: {<<: *anywhere, '200': *body, '304': *empty}
    put:
      parameters: [*attributes, *excludedAttributes]
      requestBody: *request
      responses: {<<: *anywhere, '200': *body}
    patch:
      parameters: [*attributes, *excludedAttributes]
      requestBody: *request
      responses: {<<: *anywhere, '200': *body, '204': *empty}
    delete:
      responses: {<<: *anywhere, '204': *empty}
  /Groups: *collection
  /Groups/.search: *search
  /Groups/{id}: *resource
  /Me:
    post:
      parameters: [*attributes, *excludedAttributes]
      requestBody: *request
      responses: {<<: *anywhere, '201': *body}
    get:
      parameters: [*attributes, *excludedAttributes]
      responses: {<<: *anywhere, '200': *body, '304': *empty}
    put:
      parameters: [*attributes, *excludedAttributes]
      requestBody: *request
      responses: {<<: *anywhere, '200': *body}
    patch:
      parameters: [*attributes, *excludedAttributes]
      requestBody: *request
      responses: {<<: *anywhere, '200': *body, '204': *empty}
    delete:
      responses: {<<: *anywhere, '204': *empty}
  /Bulk:
    post:
      requestBody: *request
      responses: {<<: *anywhere, '200': *body}
  /ServiceProviderConfig: &discovery
    get:
      responses: {<<: *anywhere, '200': *body, '304': *empty}
  /ResourceTypes: *discovery
  /ResourceTypes/{id}: &definition
    parameters: [*id]
    get:
      responses: {<<: *anywhere, '200': *body, '304': *empty}
  /Schemas: *discovery
  /Schemas/{id}: *definition
