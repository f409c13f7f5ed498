---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxoka39k","emails":[{"primary":true,"type":"work","value":"sp5mcwxoka39k-ada.mail@example.com"}],"externalId":"sp5mcwxoka39k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoka39k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.286Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.286Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"lady
      sp5mcwxoka39k"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.292Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
      sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.292Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
      sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"first
      sp5mcwxoka39k"},{"op":"replace","path":"emails[type eq \"home\"].value","value":"sp5mcwxoka39k-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[type eq \"home\"].value'' does not match any values for ''replace''
      op of operation 2 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.292Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
      sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"second
      sp5mcwxoka39k"},{"op":"move","path":"externalId","value":"sp5mcwxoka39k-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidSyntax","detail":"Invalid
      operation ''move'' for operation 2 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.292Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
      sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"third
      sp5mcwxoka39k"},{"op":"remove","path":"emails[type eq"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidPath","detail":"Invalid
      path ''emails[type eq'' for ''remove'' op of operation 2 in PatchOp request
      body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.292Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
      sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"fourth
      sp5mcwxoka39k"},{"op":"replace","path":"noSuchAttribute","value":"sp5mcwxoka39k"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidPath","detail":"Invalid
      path ''noSuchAttribute'' for ''replace'' op of operation 2 in PatchOp request
      body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.292Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
      sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"fifth
      sp5mcwxoka39k"},{"op":"replace","path":"active","value":{"perhaps":true}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Attribute
      ''active'' expected value type ''boolean'' but found type ''complex'' for ''replace''
      op of operation 2 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic
    url: http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db74fabb-3975-4da4-95a9-0f5f6e699a69","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.286Z","lastModified":"2026-12-24T20:43:30.292Z","location":"http://127.0.0.1:37625/scim/v2/Users/db74fabb-3975-4da4-95a9-0f5f6e699a69"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
      sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7r9oij","emails":[{"primary":true,"type":"work","value":"sp5mcwx7r9oij-ada.mail@example.com"}],"externalId":"sp5mcwx7r9oij-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7r9oij-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16a2e4bc-d219-4f65-b484-d8387f077c8b","externalId":"sp5mcwx7r9oij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.924Z","lastModified":"2026-12-24T20:43:30.924Z","location":"http://127.0.0.1:37625/scim/v2/Users/16a2e4bc-d219-4f65-b484-d8387f077c8b"},"userName":"sp5mcwx7r9oij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7r9oij","active":true,"emails":[{"value":"sp5mcwx7r9oij-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx7r9oij","emails":[{"primary":true,"type":"work","value":"sp5mcwx7r9oij-ben.mail@example.com"}],"externalId":"sp5mcwx7r9oij-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7r9oij-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24929aef-ba1c-4503-9f8f-47c077154ac6","externalId":"sp5mcwx7r9oij-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.939Z","lastModified":"2026-12-24T20:43:30.939Z","location":"http://127.0.0.1:37625/scim/v2/Users/24929aef-ba1c-4503-9f8f-47c077154ac6"},"userName":"sp5mcwx7r9oij-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx7r9oij","active":true,"emails":[{"value":"sp5mcwx7r9oij-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx7r9oij","emails":[{"primary":true,"type":"work","value":"sp5mcwx7r9oij-cy.mail@example.com"}],"externalId":"sp5mcwx7r9oij-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7r9oij-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b2a5a56-60e8-4834-bd38-0c9b125ff4c1","externalId":"sp5mcwx7r9oij-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.941Z","lastModified":"2026-12-24T20:43:30.941Z","location":"http://127.0.0.1:37625/scim/v2/Users/0b2a5a56-60e8-4834-bd38-0c9b125ff4c1"},"userName":"sp5mcwx7r9oij-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx7r9oij","active":true,"emails":[{"value":"sp5mcwx7r9oij-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"16a2e4bc-d219-4f65-b484-d8387f077c8b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.948Z","lastModified":"2026-12-24T20:43:30.948Z","location":"http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"16a2e4bc-d219-4f65-b484-d8387f077c8b"}]}'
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
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.948Z","lastModified":"2026-12-24T20:43:30.948Z","location":"http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"16a2e4bc-d219-4f65-b484-d8387f077c8b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"24929aef-ba1c-4503-9f8f-47c077154ac6"}]},{"op":"move","path":"externalId","value":"sp5mcwx7r9oij-new"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidSyntax","detail":"Invalid
      operation ''move'' for operation 2 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.948Z","lastModified":"2026-12-24T20:43:30.948Z","location":"http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"16a2e4bc-d219-4f65-b484-d8387f077c8b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"0b2a5a56-60e8-4834-bd38-0c9b125ff4c1"}]},{"op":"remove","path":"members[value
      eq"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidPath","detail":"Invalid
      path ''members[value eq'' for ''remove'' op of operation 2 in PatchOp request
      body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.948Z","lastModified":"2026-12-24T20:43:30.948Z","location":"http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"16a2e4bc-d219-4f65-b484-d8387f077c8b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"16a2e4bc-d219-4f65-b484-d8387f077c8b\"]"},{"op":"remove","path":"displayName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''displayName'' is missing for ''remove'' op of operation 2 in PatchOp
      request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic-members
    url: http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.948Z","lastModified":"2026-12-24T20:43:30.948Z","location":"http://127.0.0.1:37625/scim/v2/Groups/720dfa51-9fb0-42c0-aa8d-d9c2afb1e4b2"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"16a2e4bc-d219-4f65-b484-d8387f077c8b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjwjgvz","emails":[{"primary":true,"type":"work","value":"sp5mcwxjwjgvz-ada.mail@example.com"}],"externalId":"sp5mcwxjwjgvz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjwjgvz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60743c8a-bb2e-4640-81e1-3d6dbf40f909","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.720Z","lastModified":"2026-12-24T20:43:32.720Z","location":"http://127.0.0.1:37625/scim/v2/Users/60743c8a-bb2e-4640-81e1-3d6dbf40f909"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwjgvz","active":true,"emails":[{"value":"sp5mcwxjwjgvz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjwjgvz","emails":[{"primary":true,"type":"work","value":"sp5mcwxjwjgvz-ben.mail@example.com"}],"externalId":"sp5mcwxjwjgvz-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjwjgvz-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"978629cc-156f-4fec-b0ca-ec0aff35270e","externalId":"sp5mcwxjwjgvz-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.725Z","lastModified":"2026-12-24T20:43:32.725Z","location":"http://127.0.0.1:37625/scim/v2/Users/978629cc-156f-4fec-b0ca-ec0aff35270e"},"userName":"sp5mcwxjwjgvz-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjwjgvz","active":true,"emails":[{"value":"sp5mcwxjwjgvz-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:37625/scim/v2/Users/60743c8a-bb2e-4640-81e1-3d6dbf40f909
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60743c8a-bb2e-4640-81e1-3d6dbf40f909","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.720Z","lastModified":"2026-12-24T20:43:32.720Z","location":"http://127.0.0.1:37625/scim/v2/Users/60743c8a-bb2e-4640-81e1-3d6dbf40f909"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwjgvz","active":true,"emails":[{"value":"sp5mcwxjwjgvz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxjwjgvz"},{"op":"replace","path":"userName","value":"sp5mcwxjwjgvz-ben@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:37625/scim/v2/Users/60743c8a-bb2e-4640-81e1-3d6dbf40f909
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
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
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:37625/scim/v2/Users/60743c8a-bb2e-4640-81e1-3d6dbf40f909
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60743c8a-bb2e-4640-81e1-3d6dbf40f909","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.720Z","lastModified":"2026-12-24T20:43:32.720Z","location":"http://127.0.0.1:37625/scim/v2/Users/60743c8a-bb2e-4640-81e1-3d6dbf40f909"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwjgvz","active":true,"emails":[{"value":"sp5mcwxjwjgvz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2hcg21","emails":[{"primary":true,"type":"work","value":"sp5mcwx2hcg21-ada.mail@example.com"}],"externalId":"sp5mcwx2hcg21-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2hcg21-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-response
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35ac2415-6c50-4546-9556-0d691bf60437","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.474Z","lastModified":"2026-12-24T20:43:35.474Z","location":"http://127.0.0.1:37625/scim/v2/Users/35ac2415-6c50-4546-9556-0d691bf60437"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2hcg21","active":true,"emails":[{"value":"sp5mcwx2hcg21-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2hcg21-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-response
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"11182c66-aa01-4886-b3a4-8a3f1bedfd6f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.478Z","lastModified":"2026-12-24T20:43:35.478Z","location":"http://127.0.0.1:37625/scim/v2/Groups/11182c66-aa01-4886-b3a4-8a3f1bedfd6f"},"displayName":"sp5mcwx2hcg21-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"35ac2415-6c50-4546-9556-0d691bf60437"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-response
    url: http://127.0.0.1:37625/scim/v2/Groups/11182c66-aa01-4886-b3a4-8a3f1bedfd6f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"11182c66-aa01-4886-b3a4-8a3f1bedfd6f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.478Z","lastModified":"2026-12-24T20:43:35.482Z","location":"http://127.0.0.1:37625/scim/v2/Groups/11182c66-aa01-4886-b3a4-8a3f1bedfd6f"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"35ac2415-6c50-4546-9556-0d691bf60437"}]}'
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
      - rfc.patch.group-response
    url: http://127.0.0.1:37625/scim/v2/Groups/11182c66-aa01-4886-b3a4-8a3f1bedfd6f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"11182c66-aa01-4886-b3a4-8a3f1bedfd6f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.478Z","lastModified":"2026-12-24T20:43:35.482Z","location":"http://127.0.0.1:37625/scim/v2/Groups/11182c66-aa01-4886-b3a4-8a3f1bedfd6f"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"35ac2415-6c50-4546-9556-0d691bf60437"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx2hcg21-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-response
    url: http://127.0.0.1:37625/scim/v2/Groups/11182c66-aa01-4886-b3a4-8a3f1bedfd6f?attributes=displayName
    method: PATCH
  response:
    body: '{"id":"11182c66-aa01-4886-b3a4-8a3f1bedfd6f","displayName":"sp5mcwx2hcg21-support"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjfqknf","emails":[{"primary":true,"type":"work","value":"sp5mcwxjfqknf-ada.mail@example.com"}],"externalId":"sp5mcwxjfqknf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"clerk","userName":"sp5mcwxjfqknf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.operations-in-order
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.693Z","lastModified":"2026-12-24T20:43:32.693Z","location":"http://127.0.0.1:37625/scim/v2/Users/ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjfqknf","title":"clerk","active":true,"emails":[{"value":"sp5mcwxjfqknf-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.operations-in-order
    url: http://127.0.0.1:37625/scim/v2/Users/ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.693Z","lastModified":"2026-12-24T20:43:32.693Z","location":"http://127.0.0.1:37625/scim/v2/Users/ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjfqknf","title":"clerk","active":true,"emails":[{"value":"sp5mcwxjfqknf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"title"},{"op":"add","path":"title","value":"engineer"},{"op":"replace","path":"displayName","value":"lady
      sp5mcwxjfqknf"},{"op":"replace","path":"displayName","value":"countess sp5mcwxjfqknf"},{"op":"add","path":"emails","value":[{"type":"home","value":"sp5mcwxjfqknf-home@example.com"}]},{"op":"add","path":"emails","value":[{"type":"other","value":"sp5mcwxjfqknf-other@example.com"}]},{"op":"replace","path":"emails[type
      eq \"home\"].value","value":"sp5mcwxjfqknf-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.operations-in-order
    url: http://127.0.0.1:37625/scim/v2/Users/ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.693Z","lastModified":"2026-12-24T20:43:32.707Z","location":"http://127.0.0.1:37625/scim/v2/Users/ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxjfqknf","title":"engineer","active":true,"emails":[{"value":"sp5mcwxjfqknf-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxjfqknf-new@example.com","type":"home"},{"value":"sp5mcwxjfqknf-other@example.com","type":"other"}]}'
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
      - rfc.patch.operations-in-order
    url: http://127.0.0.1:37625/scim/v2/Users/ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.693Z","lastModified":"2026-12-24T20:43:32.707Z","location":"http://127.0.0.1:37625/scim/v2/Users/ab0d1ac5-a1b0-4ed8-b6a3-ba3ccee0add7"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxjfqknf","title":"engineer","active":true,"emails":[{"value":"sp5mcwxjfqknf-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxjfqknf-new@example.com","type":"home"},{"value":"sp5mcwxjfqknf-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2tj7tc","emails":[{"primary":true,"type":"work","value":"sp5mcwx2tj7tc-ada.mail@example.com"}],"externalId":"sp5mcwx2tj7tc-ada-ext","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2tj7tc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"17f9ccc3-ab6a-4e71-9a0f-66729dfc85c7","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.747Z","lastModified":"2026-12-24T20:43:32.747Z","location":"http://127.0.0.1:37625/scim/v2/Users/17f9ccc3-ab6a-4e71-9a0f-66729dfc85c7"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2tj7tc","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:37625/scim/v2/Users/17f9ccc3-ab6a-4e71-9a0f-66729dfc85c7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"17f9ccc3-ab6a-4e71-9a0f-66729dfc85c7","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.747Z","lastModified":"2026-12-24T20:43:32.747Z","location":"http://127.0.0.1:37625/scim/v2/Users/17f9ccc3-ab6a-4e71-9a0f-66729dfc85c7"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2tj7tc","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2tj7tc","emails":[{"primary":true,"type":"work","value":"sp5mcwx2tj7tc-ben.mail@example.com"}],"externalId":"sp5mcwx2tj7tc-ben-ext","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2tj7tc-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5fb3785-694c-4bb9-bf12-f51ad988b663","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.752Z","lastModified":"2026-12-24T20:43:32.752Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5fb3785-694c-4bb9-bf12-f51ad988b663"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2tj7tc","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:37625/scim/v2/Users/a5fb3785-694c-4bb9-bf12-f51ad988b663
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5fb3785-694c-4bb9-bf12-f51ad988b663","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.752Z","lastModified":"2026-12-24T20:43:32.752Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5fb3785-694c-4bb9-bf12-f51ad988b663"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2tj7tc","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwx2tj7tc"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:37625/scim/v2/Users/17f9ccc3-ab6a-4e71-9a0f-66729dfc85c7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"17f9ccc3-ab6a-4e71-9a0f-66729dfc85c7","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.747Z","lastModified":"2026-12-24T20:43:32.757Z","location":"http://127.0.0.1:37625/scim/v2/Users/17f9ccc3-ab6a-4e71-9a0f-66729dfc85c7"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"countess
      sp5mcwx2tj7tc","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:37625/scim/v2/Users/a5fb3785-694c-4bb9-bf12-f51ad988b663
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5fb3785-694c-4bb9-bf12-f51ad988b663","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.752Z","lastModified":"2026-12-24T20:43:32.752Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5fb3785-694c-4bb9-bf12-f51ad988b663"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2tj7tc","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx30ulnh","emails":[{"primary":true,"type":"work","value":"sp5mcwx30ulnh-ada.mail@example.com"}],"externalId":"sp5mcwx30ulnh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx30ulnh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"732c7e4c-5a12-4bdf-bbac-92d1f2313a24","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.620Z","lastModified":"2026-12-24T20:43:34.620Z","location":"http://127.0.0.1:37625/scim/v2/Users/732c7e4c-5a12-4bdf-bbac-92d1f2313a24"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx30ulnh","active":true,"emails":[{"value":"sp5mcwx30ulnh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwx30ulnh"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response
    url: http://127.0.0.1:37625/scim/v2/Users/732c7e4c-5a12-4bdf-bbac-92d1f2313a24
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"732c7e4c-5a12-4bdf-bbac-92d1f2313a24","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.620Z","lastModified":"2026-12-24T20:43:34.632Z","location":"http://127.0.0.1:37625/scim/v2/Users/732c7e4c-5a12-4bdf-bbac-92d1f2313a24"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx30ulnh","active":true,"emails":[{"value":"sp5mcwx30ulnh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxytkkj3","emails":[{"primary":true,"type":"work","value":"sp5mcwxytkkj3-ada.mail@example.com"}],"externalId":"sp5mcwxytkkj3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxytkkj3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response-with-attributes
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f752c59e-bda1-46c0-82e9-4c7095696d36","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.733Z","lastModified":"2026-12-24T20:43:37.733Z","location":"http://127.0.0.1:37625/scim/v2/Users/f752c59e-bda1-46c0-82e9-4c7095696d36"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytkkj3","active":true,"emails":[{"value":"sp5mcwxytkkj3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.response-with-attributes
    url: http://127.0.0.1:37625/scim/v2/Users/f752c59e-bda1-46c0-82e9-4c7095696d36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f752c59e-bda1-46c0-82e9-4c7095696d36","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.733Z","lastModified":"2026-12-24T20:43:37.733Z","location":"http://127.0.0.1:37625/scim/v2/Users/f752c59e-bda1-46c0-82e9-4c7095696d36"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytkkj3","active":true,"emails":[{"value":"sp5mcwxytkkj3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxytkkj3"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response-with-attributes
    url: http://127.0.0.1:37625/scim/v2/Users/f752c59e-bda1-46c0-82e9-4c7095696d36?attributes=displayName
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"500","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Internal Server Error
    code: 500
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
      - rfc.patch.response-with-attributes
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f752c59e-bda1-46c0-82e9-4c7095696d36","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.733Z","lastModified":"2026-12-24T20:43:37.733Z","location":"http://127.0.0.1:37625/scim/v2/Users/f752c59e-bda1-46c0-82e9-4c7095696d36"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytkkj3","active":true,"emails":[{"value":"sp5mcwxytkkj3-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxytkkj3"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response-with-attributes
    url: http://127.0.0.1:37625/scim/v2/Users/f752c59e-bda1-46c0-82e9-4c7095696d36?attributes=displayName
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"500","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Internal Server Error
    code: 500
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfk3jf9","emails":[{"primary":true,"type":"work","value":"sp5mcwxfk3jf9-ada.mail@example.com"},{"type":"home","value":"sp5mcwxfk3jf9-home@example.com"}],"externalId":"sp5mcwxfk3jf9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfk3jf9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.several-operations
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"931f719e-be20-4977-8603-a517faf2b10b","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.656Z","lastModified":"2026-12-24T20:43:32.656Z","location":"http://127.0.0.1:37625/scim/v2/Users/931f719e-be20-4977-8603-a517faf2b10b"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfk3jf9","active":true,"emails":[{"value":"sp5mcwxfk3jf9-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxfk3jf9-home@example.com","type":"home"}]}'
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
      - rfc.patch.several-operations
    url: http://127.0.0.1:37625/scim/v2/Users/931f719e-be20-4977-8603-a517faf2b10b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"931f719e-be20-4977-8603-a517faf2b10b","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.656Z","lastModified":"2026-12-24T20:43:32.656Z","location":"http://127.0.0.1:37625/scim/v2/Users/931f719e-be20-4977-8603-a517faf2b10b"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfk3jf9","active":true,"emails":[{"value":"sp5mcwxfk3jf9-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxfk3jf9-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"lovelace"},{"op":"replace","path":"emails[type
      eq \"home\"].value","value":"sp5mcwxfk3jf9-new@example.com"},{"op":"replace","path":"name.givenName","value":"augusta"},{"op":"replace","path":"displayName","value":"countess
      sp5mcwxfk3jf9"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.several-operations
    url: http://127.0.0.1:37625/scim/v2/Users/931f719e-be20-4977-8603-a517faf2b10b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"931f719e-be20-4977-8603-a517faf2b10b","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.656Z","lastModified":"2026-12-24T20:43:32.662Z","location":"http://127.0.0.1:37625/scim/v2/Users/931f719e-be20-4977-8603-a517faf2b10b"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
      sp5mcwxfk3jf9","active":true,"emails":[{"value":"sp5mcwxfk3jf9-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxfk3jf9-new@example.com","type":"home"}]}'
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
      - rfc.patch.several-operations
    url: http://127.0.0.1:37625/scim/v2/Users/931f719e-be20-4977-8603-a517faf2b10b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"931f719e-be20-4977-8603-a517faf2b10b","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.656Z","lastModified":"2026-12-24T20:43:32.662Z","location":"http://127.0.0.1:37625/scim/v2/Users/931f719e-be20-4977-8603-a517faf2b10b"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
      sp5mcwxfk3jf9","active":true,"emails":[{"value":"sp5mcwxfk3jf9-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxfk3jf9-new@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhp7pnk","emails":[{"primary":true,"type":"work","value":"sp5mcwxhp7pnk-ada.mail@example.com"}],"externalId":"sp5mcwxhp7pnk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhp7pnk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-operation
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c05065b6-6816-4cd4-ab1b-e70e9a5e7518","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.677Z","lastModified":"2026-12-24T20:43:38.677Z","location":"http://127.0.0.1:37625/scim/v2/Users/c05065b6-6816-4cd4-ab1b-e70e9a5e7518"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhp7pnk","active":true,"emails":[{"value":"sp5mcwxhp7pnk-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.unknown-operation
    url: http://127.0.0.1:37625/scim/v2/Users/c05065b6-6816-4cd4-ab1b-e70e9a5e7518
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c05065b6-6816-4cd4-ab1b-e70e9a5e7518","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.677Z","lastModified":"2026-12-24T20:43:38.677Z","location":"http://127.0.0.1:37625/scim/v2/Users/c05065b6-6816-4cd4-ab1b-e70e9a5e7518"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhp7pnk","active":true,"emails":[{"value":"sp5mcwxhp7pnk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"from":"name.givenName","op":"move","path":"displayName","value":"countess
      sp5mcwxhp7pnk"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-operation
    url: http://127.0.0.1:37625/scim/v2/Users/c05065b6-6816-4cd4-ab1b-e70e9a5e7518
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidSyntax","detail":"Invalid
      operation ''move'' for operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.unknown-operation
    url: http://127.0.0.1:37625/scim/v2/Users/c05065b6-6816-4cd4-ab1b-e70e9a5e7518
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c05065b6-6816-4cd4-ab1b-e70e9a5e7518","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.677Z","lastModified":"2026-12-24T20:43:38.677Z","location":"http://127.0.0.1:37625/scim/v2/Users/c05065b6-6816-4cd4-ab1b-e70e9a5e7518"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhp7pnk","active":true,"emails":[{"value":"sp5mcwxhp7pnk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx91inf8","emails":[{"primary":true,"type":"work","value":"sp5mcwx91inf8-ada.mail@example.com"}],"externalId":"sp5mcwx91inf8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx91inf8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-op
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1fcf00f-05fb-45cb-b25b-3cacd466f37e","externalId":"sp5mcwx91inf8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.731Z","lastModified":"2026-12-24T20:43:41.731Z","location":"http://127.0.0.1:37625/scim/v2/Users/b1fcf00f-05fb-45cb-b25b-3cacd466f37e"},"userName":"sp5mcwx91inf8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx91inf8","active":true,"emails":[{"value":"sp5mcwx91inf8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"path":"displayName","value":"countess
      sp5mcwx91inf8"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-op
    url: http://127.0.0.1:37625/scim/v2/Users/b1fcf00f-05fb-45cb-b25b-3cacd466f37e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Missing
      required attribute ''op'' from operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2nffv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx2nffv5-ada.mail@example.com"}],"externalId":"sp5mcwx2nffv5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2nffv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-operations
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6adc596-597f-4289-a5df-60c077779c78","externalId":"sp5mcwx2nffv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.719Z","lastModified":"2026-12-24T20:43:41.719Z","location":"http://127.0.0.1:37625/scim/v2/Users/f6adc596-597f-4289-a5df-60c077779c78"},"userName":"sp5mcwx2nffv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2nffv5","active":true,"emails":[{"value":"sp5mcwx2nffv5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations":
      []}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-operations
    url: http://127.0.0.1:37625/scim/v2/Users/f6adc596-597f-4289-a5df-60c077779c78
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"PatchOp
      request body must contain ''Operations'' attribute with at least one operation"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtq4k1c","emails":[{"primary":true,"type":"work","value":"sp5mcwxtq4k1c-ada.mail@example.com"}],"externalId":"sp5mcwxtq4k1c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtq4k1c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-schemas
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12257885-6a1b-4f00-9318-ab5ad0537f13","externalId":"sp5mcwxtq4k1c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.707Z","lastModified":"2026-12-24T20:43:41.707Z","location":"http://127.0.0.1:37625/scim/v2/Users/12257885-6a1b-4f00-9318-ab5ad0537f13"},"userName":"sp5mcwxtq4k1c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtq4k1c","active":true,"emails":[{"value":"sp5mcwxtq4k1c-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"Operations": [{"op": "replace", "path": "displayName", "value": "countess
      sp5mcwxtq4k1c"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-schemas
    url: http://127.0.0.1:37625/scim/v2/Users/12257885-6a1b-4f00-9318-ab5ad0537f13
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidSyntax","detail":"PatchOp
      request body messages must exclusively specify schema as ''urn:ietf:params:scim:api:messages:2.0:PatchOp''"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
