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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.960Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.960Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.966Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.966Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.966Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.966Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.966Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.966Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b3a30a-a38a-44a7-8551-fd9e335b8ad8","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.960Z","lastModified":"2026-12-24T19:52:37.966Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2b3a30a-a38a-44a7-8551-fd9e335b8ad8"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c8623a9-a31c-446b-be7e-d91d81512de9","externalId":"sp5mcwx7r9oij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.491Z","lastModified":"2026-12-24T19:52:39.491Z","location":"http://127.0.0.1:38545/scim/v2/Users/1c8623a9-a31c-446b-be7e-d91d81512de9"},"userName":"sp5mcwx7r9oij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59f3a977-8d03-4071-9ea6-ab77d0637b74","externalId":"sp5mcwx7r9oij-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.494Z","lastModified":"2026-12-24T19:52:39.494Z","location":"http://127.0.0.1:38545/scim/v2/Users/59f3a977-8d03-4071-9ea6-ab77d0637b74"},"userName":"sp5mcwx7r9oij-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c34078c-15b5-4c4d-b18c-a2c79996bcdb","externalId":"sp5mcwx7r9oij-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.501Z","lastModified":"2026-12-24T19:52:39.501Z","location":"http://127.0.0.1:38545/scim/v2/Users/9c34078c-15b5-4c4d-b18c-a2c79996bcdb"},"userName":"sp5mcwx7r9oij-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    body: '{"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c8623a9-a31c-446b-be7e-d91d81512de9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2450cce9-75c6-4006-b4a4-d591701136da","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.519Z","lastModified":"2026-12-24T19:52:39.519Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c8623a9-a31c-446b-be7e-d91d81512de9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2450cce9-75c6-4006-b4a4-d591701136da","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.519Z","lastModified":"2026-12-24T19:52:39.519Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c8623a9-a31c-446b-be7e-d91d81512de9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"59f3a977-8d03-4071-9ea6-ab77d0637b74"}]},{"op":"move","path":"externalId","value":"sp5mcwx7r9oij-new"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2450cce9-75c6-4006-b4a4-d591701136da","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.519Z","lastModified":"2026-12-24T19:52:39.519Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c8623a9-a31c-446b-be7e-d91d81512de9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"9c34078c-15b5-4c4d-b18c-a2c79996bcdb"}]},{"op":"remove","path":"members[value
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2450cce9-75c6-4006-b4a4-d591701136da","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.519Z","lastModified":"2026-12-24T19:52:39.519Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c8623a9-a31c-446b-be7e-d91d81512de9"}]}'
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
      eq \"1c8623a9-a31c-446b-be7e-d91d81512de9\"]"},{"op":"remove","path":"displayName"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2450cce9-75c6-4006-b4a4-d591701136da","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.519Z","lastModified":"2026-12-24T19:52:39.519Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2450cce9-75c6-4006-b4a4-d591701136da"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c8623a9-a31c-446b-be7e-d91d81512de9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da28c817-ea7f-44f1-a6ab-27bc0d219fe3","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.102Z","lastModified":"2026-12-24T19:52:44.102Z","location":"http://127.0.0.1:38545/scim/v2/Users/da28c817-ea7f-44f1-a6ab-27bc0d219fe3"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"732c4b6b-ee76-4273-a349-c7214f79f178","externalId":"sp5mcwxjwjgvz-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.123Z","lastModified":"2026-12-24T19:52:44.123Z","location":"http://127.0.0.1:38545/scim/v2/Users/732c4b6b-ee76-4273-a349-c7214f79f178"},"userName":"sp5mcwxjwjgvz-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/da28c817-ea7f-44f1-a6ab-27bc0d219fe3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da28c817-ea7f-44f1-a6ab-27bc0d219fe3","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.102Z","lastModified":"2026-12-24T19:52:44.102Z","location":"http://127.0.0.1:38545/scim/v2/Users/da28c817-ea7f-44f1-a6ab-27bc0d219fe3"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/da28c817-ea7f-44f1-a6ab-27bc0d219fe3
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
    url: http://127.0.0.1:38545/scim/v2/Users/da28c817-ea7f-44f1-a6ab-27bc0d219fe3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da28c817-ea7f-44f1-a6ab-27bc0d219fe3","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.102Z","lastModified":"2026-12-24T19:52:44.102Z","location":"http://127.0.0.1:38545/scim/v2/Users/da28c817-ea7f-44f1-a6ab-27bc0d219fe3"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e5e0982-f163-49a6-9db3-7e10c5bfdce4","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.111Z","lastModified":"2026-12-24T19:52:51.111Z","location":"http://127.0.0.1:38545/scim/v2/Users/3e5e0982-f163-49a6-9db3-7e10c5bfdce4"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9066e815-5a88-4680-b851-a508100242f6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.120Z","lastModified":"2026-12-24T19:52:51.120Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9066e815-5a88-4680-b851-a508100242f6"},"displayName":"sp5mcwx2hcg21-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"3e5e0982-f163-49a6-9db3-7e10c5bfdce4"}]}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/9066e815-5a88-4680-b851-a508100242f6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9066e815-5a88-4680-b851-a508100242f6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.120Z","lastModified":"2026-12-24T19:52:51.132Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9066e815-5a88-4680-b851-a508100242f6"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"3e5e0982-f163-49a6-9db3-7e10c5bfdce4"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/9066e815-5a88-4680-b851-a508100242f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9066e815-5a88-4680-b851-a508100242f6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.120Z","lastModified":"2026-12-24T19:52:51.132Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9066e815-5a88-4680-b851-a508100242f6"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"3e5e0982-f163-49a6-9db3-7e10c5bfdce4"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/9066e815-5a88-4680-b851-a508100242f6?attributes=displayName
    method: PATCH
  response:
    body: '{"id":"9066e815-5a88-4680-b851-a508100242f6","displayName":"sp5mcwx2hcg21-support"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33cb32c2-deb2-4bb8-a7fd-629557c891cf","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.055Z","lastModified":"2026-12-24T19:52:44.055Z","location":"http://127.0.0.1:38545/scim/v2/Users/33cb32c2-deb2-4bb8-a7fd-629557c891cf"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/33cb32c2-deb2-4bb8-a7fd-629557c891cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33cb32c2-deb2-4bb8-a7fd-629557c891cf","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.055Z","lastModified":"2026-12-24T19:52:44.055Z","location":"http://127.0.0.1:38545/scim/v2/Users/33cb32c2-deb2-4bb8-a7fd-629557c891cf"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/33cb32c2-deb2-4bb8-a7fd-629557c891cf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33cb32c2-deb2-4bb8-a7fd-629557c891cf","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.055Z","lastModified":"2026-12-24T19:52:44.074Z","location":"http://127.0.0.1:38545/scim/v2/Users/33cb32c2-deb2-4bb8-a7fd-629557c891cf"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/33cb32c2-deb2-4bb8-a7fd-629557c891cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33cb32c2-deb2-4bb8-a7fd-629557c891cf","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.055Z","lastModified":"2026-12-24T19:52:44.074Z","location":"http://127.0.0.1:38545/scim/v2/Users/33cb32c2-deb2-4bb8-a7fd-629557c891cf"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4b2a723-83e5-41f5-a8d1-8b840b013cde","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.170Z","lastModified":"2026-12-24T19:52:44.170Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4b2a723-83e5-41f5-a8d1-8b840b013cde"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f4b2a723-83e5-41f5-a8d1-8b840b013cde
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4b2a723-83e5-41f5-a8d1-8b840b013cde","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.170Z","lastModified":"2026-12-24T19:52:44.170Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4b2a723-83e5-41f5-a8d1-8b840b013cde"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95935455-d692-4379-81fb-ac90db9f33c3","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.194Z","lastModified":"2026-12-24T19:52:44.194Z","location":"http://127.0.0.1:38545/scim/v2/Users/95935455-d692-4379-81fb-ac90db9f33c3"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/95935455-d692-4379-81fb-ac90db9f33c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95935455-d692-4379-81fb-ac90db9f33c3","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.194Z","lastModified":"2026-12-24T19:52:44.194Z","location":"http://127.0.0.1:38545/scim/v2/Users/95935455-d692-4379-81fb-ac90db9f33c3"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/f4b2a723-83e5-41f5-a8d1-8b840b013cde
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4b2a723-83e5-41f5-a8d1-8b840b013cde","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.170Z","lastModified":"2026-12-24T19:52:44.233Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4b2a723-83e5-41f5-a8d1-8b840b013cde"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/95935455-d692-4379-81fb-ac90db9f33c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95935455-d692-4379-81fb-ac90db9f33c3","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.194Z","lastModified":"2026-12-24T19:52:44.194Z","location":"http://127.0.0.1:38545/scim/v2/Users/95935455-d692-4379-81fb-ac90db9f33c3"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06472ac0-ff2a-4730-b5eb-414b447d7f97","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.156Z","lastModified":"2026-12-24T19:52:49.156Z","location":"http://127.0.0.1:38545/scim/v2/Users/06472ac0-ff2a-4730-b5eb-414b447d7f97"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/06472ac0-ff2a-4730-b5eb-414b447d7f97
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06472ac0-ff2a-4730-b5eb-414b447d7f97","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.156Z","lastModified":"2026-12-24T19:52:49.166Z","location":"http://127.0.0.1:38545/scim/v2/Users/06472ac0-ff2a-4730-b5eb-414b447d7f97"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a52c73e-de30-49f6-8719-234e03ebe3d8","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.554Z","lastModified":"2026-12-24T19:52:55.554Z","location":"http://127.0.0.1:38545/scim/v2/Users/6a52c73e-de30-49f6-8719-234e03ebe3d8"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6a52c73e-de30-49f6-8719-234e03ebe3d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a52c73e-de30-49f6-8719-234e03ebe3d8","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.554Z","lastModified":"2026-12-24T19:52:55.554Z","location":"http://127.0.0.1:38545/scim/v2/Users/6a52c73e-de30-49f6-8719-234e03ebe3d8"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6a52c73e-de30-49f6-8719-234e03ebe3d8?attributes=displayName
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
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a52c73e-de30-49f6-8719-234e03ebe3d8","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.554Z","lastModified":"2026-12-24T19:52:55.554Z","location":"http://127.0.0.1:38545/scim/v2/Users/6a52c73e-de30-49f6-8719-234e03ebe3d8"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6a52c73e-de30-49f6-8719-234e03ebe3d8?attributes=displayName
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"619579cd-156d-48f9-a38e-178fea6d7c7b","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.007Z","lastModified":"2026-12-24T19:52:44.007Z","location":"http://127.0.0.1:38545/scim/v2/Users/619579cd-156d-48f9-a38e-178fea6d7c7b"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/619579cd-156d-48f9-a38e-178fea6d7c7b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"619579cd-156d-48f9-a38e-178fea6d7c7b","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.007Z","lastModified":"2026-12-24T19:52:44.007Z","location":"http://127.0.0.1:38545/scim/v2/Users/619579cd-156d-48f9-a38e-178fea6d7c7b"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/619579cd-156d-48f9-a38e-178fea6d7c7b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"619579cd-156d-48f9-a38e-178fea6d7c7b","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.007Z","lastModified":"2026-12-24T19:52:44.019Z","location":"http://127.0.0.1:38545/scim/v2/Users/619579cd-156d-48f9-a38e-178fea6d7c7b"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/619579cd-156d-48f9-a38e-178fea6d7c7b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"619579cd-156d-48f9-a38e-178fea6d7c7b","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.007Z","lastModified":"2026-12-24T19:52:44.019Z","location":"http://127.0.0.1:38545/scim/v2/Users/619579cd-156d-48f9-a38e-178fea6d7c7b"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa4422fb-aa2a-482b-86c9-44f356edbc87","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.622Z","lastModified":"2026-12-24T19:52:57.622Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa4422fb-aa2a-482b-86c9-44f356edbc87"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/fa4422fb-aa2a-482b-86c9-44f356edbc87
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa4422fb-aa2a-482b-86c9-44f356edbc87","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.622Z","lastModified":"2026-12-24T19:52:57.622Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa4422fb-aa2a-482b-86c9-44f356edbc87"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/fa4422fb-aa2a-482b-86c9-44f356edbc87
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
    url: http://127.0.0.1:38545/scim/v2/Users/fa4422fb-aa2a-482b-86c9-44f356edbc87
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa4422fb-aa2a-482b-86c9-44f356edbc87","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.622Z","lastModified":"2026-12-24T19:52:57.622Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa4422fb-aa2a-482b-86c9-44f356edbc87"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a000802-62bc-47a7-bae1-125900a4aa5e","externalId":"sp5mcwx91inf8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.643Z","lastModified":"2026-12-24T19:53:03.643Z","location":"http://127.0.0.1:38545/scim/v2/Users/0a000802-62bc-47a7-bae1-125900a4aa5e"},"userName":"sp5mcwx91inf8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0a000802-62bc-47a7-bae1-125900a4aa5e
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c17d4da7-9e3e-49b9-8156-dfaf859a5cd2","externalId":"sp5mcwx2nffv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.635Z","lastModified":"2026-12-24T19:53:03.635Z","location":"http://127.0.0.1:38545/scim/v2/Users/c17d4da7-9e3e-49b9-8156-dfaf859a5cd2"},"userName":"sp5mcwx2nffv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c17d4da7-9e3e-49b9-8156-dfaf859a5cd2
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"976ae13e-e02f-4197-81de-6c85f7202f5f","externalId":"sp5mcwxtq4k1c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.624Z","lastModified":"2026-12-24T19:53:03.624Z","location":"http://127.0.0.1:38545/scim/v2/Users/976ae13e-e02f-4197-81de-6c85f7202f5f"},"userName":"sp5mcwxtq4k1c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/976ae13e-e02f-4197-81de-6c85f7202f5f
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
