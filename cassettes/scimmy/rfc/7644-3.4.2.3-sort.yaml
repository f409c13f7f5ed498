---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-ben@example.com"}],"externalId":"sp5mcwxspq3wj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d65a6e3d-04b9-4b9b-81ca-df1c70bba31d","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.672Z","lastModified":"2026-12-20T06:34:41.672Z","location":"http://127.0.0.1:38319/scim/v2/Users/d65a6e3d-04b9-4b9b-81ca-df1c70bba31d"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-cy@example.com"}],"externalId":"sp5mcwxspq3wj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"beee0e60-3674-4611-a35d-7e25c6a73078","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.692Z","lastModified":"2026-12-20T06:34:41.692Z","location":"http://127.0.0.1:38319/scim/v2/Users/beee0e60-3674-4611-a35d-7e25c6a73078"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-ada@example.com"}],"externalId":"sp5mcwxspq3wj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57de1b7b-6745-43d9-911b-43b8b79bf806","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.752Z","lastModified":"2026-12-20T06:34:41.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/57de1b7b-6745-43d9-911b-43b8b79bf806"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57de1b7b-6745-43d9-911b-43b8b79bf806","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.752Z","lastModified":"2026-12-20T06:34:41.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/57de1b7b-6745-43d9-911b-43b8b79bf806"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d65a6e3d-04b9-4b9b-81ca-df1c70bba31d","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.672Z","lastModified":"2026-12-20T06:34:41.672Z","location":"http://127.0.0.1:38319/scim/v2/Users/d65a6e3d-04b9-4b9b-81ca-df1c70bba31d"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"beee0e60-3674-4611-a35d-7e25c6a73078","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.692Z","lastModified":"2026-12-20T06:34:41.692Z","location":"http://127.0.0.1:38319/scim/v2/Users/beee0e60-3674-4611-a35d-7e25c6a73078"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-cy@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":2,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-ben@example.com"}],"externalId":"sp5mcwxn2s4e6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14b73c32-cbbb-4e9a-ac1a-af3f44043545","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.396Z","lastModified":"2026-12-20T06:34:39.396Z","location":"http://127.0.0.1:38319/scim/v2/Users/14b73c32-cbbb-4e9a-ac1a-af3f44043545"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-ada@example.com"}],"externalId":"sp5mcwxn2s4e6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c433a878-30e4-4a9a-8ed2-c28120f382ec","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.449Z","lastModified":"2026-12-20T06:34:39.449Z","location":"http://127.0.0.1:38319/scim/v2/Users/c433a878-30e4-4a9a-8ed2-c28120f382ec"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=meta.created&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c433a878-30e4-4a9a-8ed2-c28120f382ec","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.449Z","lastModified":"2026-12-20T06:34:39.449Z","location":"http://127.0.0.1:38319/scim/v2/Users/c433a878-30e4-4a9a-8ed2-c28120f382ec"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14b73c32-cbbb-4e9a-ac1a-af3f44043545","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.396Z","lastModified":"2026-12-20T06:34:39.396Z","location":"http://127.0.0.1:38319/scim/v2/Users/14b73c32-cbbb-4e9a-ac1a-af3f44043545"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=meta.created&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14b73c32-cbbb-4e9a-ac1a-af3f44043545","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.396Z","lastModified":"2026-12-20T06:34:39.396Z","location":"http://127.0.0.1:38319/scim/v2/Users/14b73c32-cbbb-4e9a-ac1a-af3f44043545"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c433a878-30e4-4a9a-8ed2-c28120f382ec","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.449Z","lastModified":"2026-12-20T06:34:39.449Z","location":"http://127.0.0.1:38319/scim/v2/Users/c433a878-30e4-4a9a-8ed2-c28120f382ec"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-ben@example.com"}],"externalId":"sp5mcwxt7nypf-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4dde74a-b635-47a7-b883-6d788f2884d6","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.334Z","lastModified":"2026-12-20T06:34:44.334Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4dde74a-b635-47a7-b883-6d788f2884d6"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-cy@example.com"}],"externalId":"sp5mcwxt7nypf-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f57c73c-a2d3-4844-82ed-4e9e9c246991","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.546Z","lastModified":"2026-12-20T06:34:44.546Z","location":"http://127.0.0.1:38319/scim/v2/Users/3f57c73c-a2d3-4844-82ed-4e9e9c246991"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-ada@example.com"}],"externalId":"sp5mcwxt7nypf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"927ef992-4c4c-40e7-898d-46df8129bddb","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.584Z","lastModified":"2026-12-20T06:34:44.584Z","location":"http://127.0.0.1:38319/scim/v2/Users/927ef992-4c4c-40e7-898d-46df8129bddb"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=userName&filter=userName%20sw%20%22sp5mcwxt7nypf%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"927ef992-4c4c-40e7-898d-46df8129bddb","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.584Z","lastModified":"2026-12-20T06:34:44.584Z","location":"http://127.0.0.1:38319/scim/v2/Users/927ef992-4c4c-40e7-898d-46df8129bddb"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4dde74a-b635-47a7-b883-6d788f2884d6","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.334Z","lastModified":"2026-12-20T06:34:44.334Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4dde74a-b635-47a7-b883-6d788f2884d6"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f57c73c-a2d3-4844-82ed-4e9e9c246991","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.546Z","lastModified":"2026-12-20T06:34:44.546Z","location":"http://127.0.0.1:38319/scim/v2/Users/3f57c73c-a2d3-4844-82ed-4e9e9c246991"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgzjunk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgzjunk-ada@example.com"}],"externalId":"sp5mcwxgzjunk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"zoo"},"userName":"sp5mcwxgzjunk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"102b4e67-7f5c-4627-ac70-c9880126ab7e","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.222Z","lastModified":"2026-12-20T06:34:40.222Z","location":"http://127.0.0.1:38319/scim/v2/Users/102b4e67-7f5c-4627-ac70-c9880126ab7e"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"zoo"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:38319/scim/v2/Users/102b4e67-7f5c-4627-ac70-c9880126ab7e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"102b4e67-7f5c-4627-ac70-c9880126ab7e","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.222Z","lastModified":"2026-12-20T06:34:40.222Z","location":"http://127.0.0.1:38319/scim/v2/Users/102b4e67-7f5c-4627-ac70-c9880126ab7e"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"zoo"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxgzjunk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgzjunk-ben@example.com"}],"externalId":"sp5mcwxgzjunk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"art"},"userName":"sp5mcwxgzjunk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1594d606-e6c0-42c8-b414-a5ae13079b06","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.256Z","lastModified":"2026-12-20T06:34:40.256Z","location":"http://127.0.0.1:38319/scim/v2/Users/1594d606-e6c0-42c8-b414-a5ae13079b06"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"art"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:38319/scim/v2/Users/1594d606-e6c0-42c8-b414-a5ae13079b06
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1594d606-e6c0-42c8-b414-a5ae13079b06","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.256Z","lastModified":"2026-12-20T06:34:40.256Z","location":"http://127.0.0.1:38319/scim/v2/Users/1594d606-e6c0-42c8-b414-a5ae13079b06"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"art"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxgzjunk%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"102b4e67-7f5c-4627-ac70-c9880126ab7e","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.222Z","lastModified":"2026-12-20T06:34:40.222Z","location":"http://127.0.0.1:38319/scim/v2/Users/102b4e67-7f5c-4627-ac70-c9880126ab7e"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"zoo"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1594d606-e6c0-42c8-b414-a5ae13079b06","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.256Z","lastModified":"2026-12-20T06:34:40.256Z","location":"http://127.0.0.1:38319/scim/v2/Users/1594d606-e6c0-42c8-b414-a5ae13079b06"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"art"}}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxblp401","emails":[{"primary":true,"type":"work","value":"sp5mcwxblp401-ben@example.com"}],"externalId":"sp5mcwxblp401-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d617d8e-046e-4138-aeb0-5d8f20142643","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.794Z","lastModified":"2026-12-20T06:34:40.794Z","location":"http://127.0.0.1:38319/scim/v2/Users/8d617d8e-046e-4138-aeb0-5d8f20142643"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxblp401","emails":[{"type":"work","value":"sp5mcwxblp401-a@example.com"},{"type":"home","value":"sp5mcwxblp401-z@example.com"}],"externalId":"sp5mcwxblp401-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc7109d0-85d9-4391-9524-f623da54c300","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.812Z","lastModified":"2026-12-20T06:34:40.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/dc7109d0-85d9-4391-9524-f623da54c300"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-a@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:38319/scim/v2/Users/dc7109d0-85d9-4391-9524-f623da54c300
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc7109d0-85d9-4391-9524-f623da54c300","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.812Z","lastModified":"2026-12-20T06:34:40.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/dc7109d0-85d9-4391-9524-f623da54c300"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-a@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxblp401%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d617d8e-046e-4138-aeb0-5d8f20142643","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.794Z","lastModified":"2026-12-20T06:34:40.794Z","location":"http://127.0.0.1:38319/scim/v2/Users/8d617d8e-046e-4138-aeb0-5d8f20142643"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc7109d0-85d9-4391-9524-f623da54c300","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.812Z","lastModified":"2026-12-20T06:34:40.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/dc7109d0-85d9-4391-9524-f623da54c300"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-a@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-b","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bbfb14c-9c0f-464c-ae21-087efd207c26","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.208Z","lastModified":"2026-12-20T06:34:40.208Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6bbfb14c-9c0f-464c-ae21-087efd207c26"},"displayName":"sp5mcwxijyho5-b"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-c","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fc0c3652-00be-439f-93f6-e05740636f45","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.241Z","lastModified":"2026-12-20T06:34:40.241Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fc0c3652-00be-439f-93f6-e05740636f45"},"displayName":"sp5mcwxijyho5-c"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-a","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3224f241-993f-4043-980b-e95644e1d9e2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.257Z","lastModified":"2026-12-20T06:34:40.257Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3224f241-993f-4043-980b-e95644e1d9e2"},"displayName":"sp5mcwxijyho5-a"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bbfb14c-9c0f-464c-ae21-087efd207c26","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.208Z","lastModified":"2026-12-20T06:34:40.208Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6bbfb14c-9c0f-464c-ae21-087efd207c26"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fc0c3652-00be-439f-93f6-e05740636f45","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.241Z","lastModified":"2026-12-20T06:34:40.241Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fc0c3652-00be-439f-93f6-e05740636f45"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3224f241-993f-4043-980b-e95644e1d9e2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.257Z","lastModified":"2026-12-20T06:34:40.257Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3224f241-993f-4043-980b-e95644e1d9e2"},"displayName":"sp5mcwxijyho5-a"}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:38319/scim/v2/Groups?sortBy=displayName&sortOrder=ascending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3224f241-993f-4043-980b-e95644e1d9e2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.257Z","lastModified":"2026-12-20T06:34:40.257Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3224f241-993f-4043-980b-e95644e1d9e2"},"displayName":"sp5mcwxijyho5-a"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bbfb14c-9c0f-464c-ae21-087efd207c26","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.208Z","lastModified":"2026-12-20T06:34:40.208Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6bbfb14c-9c0f-464c-ae21-087efd207c26"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fc0c3652-00be-439f-93f6-e05740636f45","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.241Z","lastModified":"2026-12-20T06:34:40.241Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fc0c3652-00be-439f-93f6-e05740636f45"},"displayName":"sp5mcwxijyho5-c"}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:38319/scim/v2/Groups?sortBy=displayName&sortOrder=descending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fc0c3652-00be-439f-93f6-e05740636f45","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.241Z","lastModified":"2026-12-20T06:34:40.241Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fc0c3652-00be-439f-93f6-e05740636f45"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6bbfb14c-9c0f-464c-ae21-087efd207c26","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.208Z","lastModified":"2026-12-20T06:34:40.208Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6bbfb14c-9c0f-464c-ae21-087efd207c26"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3224f241-993f-4043-980b-e95644e1d9e2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.257Z","lastModified":"2026-12-20T06:34:40.257Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3224f241-993f-4043-980b-e95644e1d9e2"},"displayName":"sp5mcwxijyho5-a"}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-Ben@example.com"}],"externalId":"sp5mcwxick41z-Ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-Ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc600e8b-4655-4e07-b612-70014e642753","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.542Z","lastModified":"2026-12-20T06:34:44.542Z","location":"http://127.0.0.1:38319/scim/v2/Users/dc600e8b-4655-4e07-b612-70014e642753"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-ada@example.com"}],"externalId":"sp5mcwxick41z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ceb5359-c08e-4efa-9253-1b68600bfd7b","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.574Z","lastModified":"2026-12-20T06:34:44.574Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ceb5359-c08e-4efa-9253-1b68600bfd7b"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxick41z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ceb5359-c08e-4efa-9253-1b68600bfd7b","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.574Z","lastModified":"2026-12-20T06:34:44.574Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ceb5359-c08e-4efa-9253-1b68600bfd7b"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc600e8b-4655-4e07-b612-70014e642753","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.542Z","lastModified":"2026-12-20T06:34:44.542Z","location":"http://127.0.0.1:38319/scim/v2/Users/dc600e8b-4655-4e07-b612-70014e642753"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxptkke1","emails":[{"primary":true,"type":"work","value":"sp5mcwxptkke1-ada@example.com"}],"externalId":"sp5mcwxptkke1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptkke1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db7e0045-ba0c-4baa-a0d8-250f1dd47a9a","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.565Z","lastModified":"2026-12-20T06:34:39.565Z","location":"http://127.0.0.1:38319/scim/v2/Users/db7e0045-ba0c-4baa-a0d8-250f1dd47a9a"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxptkke1","emails":[{"primary":true,"type":"work","value":"sp5mcwxptkke1-ben@example.com"}],"externalId":"sp5mcwxptkke1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxptkke1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb598c4d-4497-49e6-892d-f37f591ea016","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.616Z","lastModified":"2026-12-20T06:34:39.616Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb598c4d-4497-49e6-892d-f37f591ea016"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:38319/scim/v2/Users/eb598c4d-4497-49e6-892d-f37f591ea016
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb598c4d-4497-49e6-892d-f37f591ea016","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.616Z","lastModified":"2026-12-20T06:34:39.616Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb598c4d-4497-49e6-892d-f37f591ea016"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=title&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb598c4d-4497-49e6-892d-f37f591ea016","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.616Z","lastModified":"2026-12-20T06:34:39.616Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb598c4d-4497-49e6-892d-f37f591ea016"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db7e0045-ba0c-4baa-a0d8-250f1dd47a9a","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.565Z","lastModified":"2026-12-20T06:34:39.565Z","location":"http://127.0.0.1:38319/scim/v2/Users/db7e0045-ba0c-4baa-a0d8-250f1dd47a9a"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=title&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db7e0045-ba0c-4baa-a0d8-250f1dd47a9a","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.565Z","lastModified":"2026-12-20T06:34:39.565Z","location":"http://127.0.0.1:38319/scim/v2/Users/db7e0045-ba0c-4baa-a0d8-250f1dd47a9a"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb598c4d-4497-49e6-892d-f37f591ea016","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.616Z","lastModified":"2026-12-20T06:34:39.616Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb598c4d-4497-49e6-892d-f37f591ea016"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-ben@example.com"}],"externalId":"sp5mcwx826cqj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2eb3e6a9-32fc-43f8-a3b1-f59c428c8eb4","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.248Z","lastModified":"2026-12-20T06:34:40.248Z","location":"http://127.0.0.1:38319/scim/v2/Users/2eb3e6a9-32fc-43f8-a3b1-f59c428c8eb4"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-ada@example.com"}],"externalId":"sp5mcwx826cqj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b1b6dbb-efde-4c2b-ad06-5c9511f2d586","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.269Z","lastModified":"2026-12-20T06:34:40.269Z","location":"http://127.0.0.1:38319/scim/v2/Users/9b1b6dbb-efde-4c2b-ad06-5c9511f2d586"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=USERNAME&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwx826cqj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2eb3e6a9-32fc-43f8-a3b1-f59c428c8eb4","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.248Z","lastModified":"2026-12-20T06:34:40.248Z","location":"http://127.0.0.1:38319/scim/v2/Users/2eb3e6a9-32fc-43f8-a3b1-f59c428c8eb4"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b1b6dbb-efde-4c2b-ad06-5c9511f2d586","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.269Z","lastModified":"2026-12-20T06:34:40.269Z","location":"http://127.0.0.1:38319/scim/v2/Users/9b1b6dbb-efde-4c2b-ad06-5c9511f2d586"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa8ddrx","emails":[{"type":"home","value":"sp5mcwxa8ddrx-a@example.com"},{"primary":true,"type":"work","value":"sp5mcwxa8ddrx-z@example.com"}],"externalId":"sp5mcwxa8ddrx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8ddrx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f9331c8-9520-4f53-90a5-595682271eaa","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.245Z","lastModified":"2026-12-20T06:34:40.245Z","location":"http://127.0.0.1:38319/scim/v2/Users/8f9331c8-9520-4f53-90a5-595682271eaa"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:38319/scim/v2/Users/8f9331c8-9520-4f53-90a5-595682271eaa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f9331c8-9520-4f53-90a5-595682271eaa","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.245Z","lastModified":"2026-12-20T06:34:40.245Z","location":"http://127.0.0.1:38319/scim/v2/Users/8f9331c8-9520-4f53-90a5-595682271eaa"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxa8ddrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8ddrx-ben@example.com"}],"externalId":"sp5mcwxa8ddrx-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8ddrx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b17c3da0-34e4-4a23-909b-611db3ff3714","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.278Z","lastModified":"2026-12-20T06:34:40.278Z","location":"http://127.0.0.1:38319/scim/v2/Users/b17c3da0-34e4-4a23-909b-611db3ff3714"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa8ddrx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f9331c8-9520-4f53-90a5-595682271eaa","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.245Z","lastModified":"2026-12-20T06:34:40.245Z","location":"http://127.0.0.1:38319/scim/v2/Users/8f9331c8-9520-4f53-90a5-595682271eaa"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b17c3da0-34e4-4a23-909b-611db3ff3714","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.278Z","lastModified":"2026-12-20T06:34:40.278Z","location":"http://127.0.0.1:38319/scim/v2/Users/b17c3da0-34e4-4a23-909b-611db3ff3714"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxshngdx","emails":[{"primary":true,"type":"work","value":"sp5mcwxshngdx-ada@example.com"}],"externalId":"sp5mcwxshngdx-ada-ext","name":{"familyName":"zorn","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshngdx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51966fae-a0fb-46a2-a994-a07373199a2d","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.209Z","lastModified":"2026-12-20T06:34:40.209Z","location":"http://127.0.0.1:38319/scim/v2/Users/51966fae-a0fb-46a2-a994-a07373199a2d"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"zorn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:38319/scim/v2/Users/51966fae-a0fb-46a2-a994-a07373199a2d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51966fae-a0fb-46a2-a994-a07373199a2d","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.209Z","lastModified":"2026-12-20T06:34:40.209Z","location":"http://127.0.0.1:38319/scim/v2/Users/51966fae-a0fb-46a2-a994-a07373199a2d"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"zorn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxshngdx","emails":[{"primary":true,"type":"work","value":"sp5mcwxshngdx-ben@example.com"}],"externalId":"sp5mcwxshngdx-ben-ext","name":{"familyName":"abel","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshngdx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"215c58ce-df97-4766-af14-154e709c9821","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.254Z","lastModified":"2026-12-20T06:34:40.254Z","location":"http://127.0.0.1:38319/scim/v2/Users/215c58ce-df97-4766-af14-154e709c9821"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"abel","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:38319/scim/v2/Users/215c58ce-df97-4766-af14-154e709c9821
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"215c58ce-df97-4766-af14-154e709c9821","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.254Z","lastModified":"2026-12-20T06:34:40.254Z","location":"http://127.0.0.1:38319/scim/v2/Users/215c58ce-df97-4766-af14-154e709c9821"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"abel","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=name.familyName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"215c58ce-df97-4766-af14-154e709c9821","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.254Z","lastModified":"2026-12-20T06:34:40.254Z","location":"http://127.0.0.1:38319/scim/v2/Users/215c58ce-df97-4766-af14-154e709c9821"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"abel","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51966fae-a0fb-46a2-a994-a07373199a2d","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.209Z","lastModified":"2026-12-20T06:34:40.209Z","location":"http://127.0.0.1:38319/scim/v2/Users/51966fae-a0fb-46a2-a994-a07373199a2d"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"zorn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=name.familyName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51966fae-a0fb-46a2-a994-a07373199a2d","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.209Z","lastModified":"2026-12-20T06:34:40.209Z","location":"http://127.0.0.1:38319/scim/v2/Users/51966fae-a0fb-46a2-a994-a07373199a2d"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"zorn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"215c58ce-df97-4766-af14-154e709c9821","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.254Z","lastModified":"2026-12-20T06:34:40.254Z","location":"http://127.0.0.1:38319/scim/v2/Users/215c58ce-df97-4766-af14-154e709c9821"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"abel","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"B Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-b@example.com"}],"externalId":"sp5mcwxa3558i-b-ext","name":{"familyName":"Quill","givenName":"B"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-b@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce24ec58-1b1d-4563-a96f-af5dc4561e4a","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.199Z","lastModified":"2026-12-20T06:34:40.199Z","location":"http://127.0.0.1:38319/scim/v2/Users/ce24ec58-1b1d-4563-a96f-af5dc4561e4a"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"C Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-c@example.com"}],"externalId":"sp5mcwxa3558i-c-ext","name":{"familyName":"Quill","givenName":"C"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-c@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f389904-0053-4371-ba6e-4dbd0f267e7d","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.231Z","lastModified":"2026-12-20T06:34:40.231Z","location":"http://127.0.0.1:38319/scim/v2/Users/7f389904-0053-4371-ba6e-4dbd0f267e7d"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"A Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-a@example.com"}],"externalId":"sp5mcwxa3558i-a-ext","name":{"familyName":"Quill","givenName":"A"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-a@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5082203d-2078-4bb8-aba3-d0f5f3fc2bf3","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.252Z","lastModified":"2026-12-20T06:34:40.252Z","location":"http://127.0.0.1:38319/scim/v2/Users/5082203d-2078-4bb8-aba3-d0f5f3fc2bf3"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce24ec58-1b1d-4563-a96f-af5dc4561e4a","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.199Z","lastModified":"2026-12-20T06:34:40.199Z","location":"http://127.0.0.1:38319/scim/v2/Users/ce24ec58-1b1d-4563-a96f-af5dc4561e4a"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f389904-0053-4371-ba6e-4dbd0f267e7d","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.231Z","lastModified":"2026-12-20T06:34:40.231Z","location":"http://127.0.0.1:38319/scim/v2/Users/7f389904-0053-4371-ba6e-4dbd0f267e7d"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5082203d-2078-4bb8-aba3-d0f5f3fc2bf3","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.252Z","lastModified":"2026-12-20T06:34:40.252Z","location":"http://127.0.0.1:38319/scim/v2/Users/5082203d-2078-4bb8-aba3-d0f5f3fc2bf3"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5082203d-2078-4bb8-aba3-d0f5f3fc2bf3","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.252Z","lastModified":"2026-12-20T06:34:40.252Z","location":"http://127.0.0.1:38319/scim/v2/Users/5082203d-2078-4bb8-aba3-d0f5f3fc2bf3"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce24ec58-1b1d-4563-a96f-af5dc4561e4a","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.199Z","lastModified":"2026-12-20T06:34:40.199Z","location":"http://127.0.0.1:38319/scim/v2/Users/ce24ec58-1b1d-4563-a96f-af5dc4561e4a"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f389904-0053-4371-ba6e-4dbd0f267e7d","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.231Z","lastModified":"2026-12-20T06:34:40.231Z","location":"http://127.0.0.1:38319/scim/v2/Users/7f389904-0053-4371-ba6e-4dbd0f267e7d"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:38319/scim/v2/Users?sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f389904-0053-4371-ba6e-4dbd0f267e7d","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.231Z","lastModified":"2026-12-20T06:34:40.231Z","location":"http://127.0.0.1:38319/scim/v2/Users/7f389904-0053-4371-ba6e-4dbd0f267e7d"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce24ec58-1b1d-4563-a96f-af5dc4561e4a","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.199Z","lastModified":"2026-12-20T06:34:40.199Z","location":"http://127.0.0.1:38319/scim/v2/Users/ce24ec58-1b1d-4563-a96f-af5dc4561e4a"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5082203d-2078-4bb8-aba3-d0f5f3fc2bf3","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.252Z","lastModified":"2026-12-20T06:34:40.252Z","location":"http://127.0.0.1:38319/scim/v2/Users/5082203d-2078-4bb8-aba3-d0f5f3fc2bf3"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
