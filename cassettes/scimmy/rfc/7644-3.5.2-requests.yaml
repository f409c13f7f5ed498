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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.327Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.327Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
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
    url: http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"402aacb2-1946-482a-80d1-ce3c3c53100f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.327Z","lastModified":"2026-12-24T22:34:19.396Z","location":"http://127.0.0.1:43367/scim/v2/Users/402aacb2-1946-482a-80d1-ce3c3c53100f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"lady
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f14eacf3-1553-40b1-ae10-d9e11d2a9077","externalId":"sp5mcwx7r9oij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.262Z","lastModified":"2026-12-24T22:34:24.262Z","location":"http://127.0.0.1:43367/scim/v2/Users/f14eacf3-1553-40b1-ae10-d9e11d2a9077"},"userName":"sp5mcwx7r9oij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"27393a69-20fc-4d1e-b406-3a203f1615e2","externalId":"sp5mcwx7r9oij-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.300Z","lastModified":"2026-12-24T22:34:24.300Z","location":"http://127.0.0.1:43367/scim/v2/Users/27393a69-20fc-4d1e-b406-3a203f1615e2"},"userName":"sp5mcwx7r9oij-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e06029d6-6240-4538-b561-437327af1c02","externalId":"sp5mcwx7r9oij-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.320Z","lastModified":"2026-12-24T22:34:24.320Z","location":"http://127.0.0.1:43367/scim/v2/Users/e06029d6-6240-4538-b561-437327af1c02"},"userName":"sp5mcwx7r9oij-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    body: '{"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"f14eacf3-1553-40b1-ae10-d9e11d2a9077"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82b8ba2c-350b-45cf-a142-d1be8ab412ca","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.388Z","lastModified":"2026-12-24T22:34:24.388Z","location":"http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"f14eacf3-1553-40b1-ae10-d9e11d2a9077"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82b8ba2c-350b-45cf-a142-d1be8ab412ca","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.388Z","lastModified":"2026-12-24T22:34:24.388Z","location":"http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"f14eacf3-1553-40b1-ae10-d9e11d2a9077"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"27393a69-20fc-4d1e-b406-3a203f1615e2"}]},{"op":"move","path":"externalId","value":"sp5mcwx7r9oij-new"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca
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
    url: http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82b8ba2c-350b-45cf-a142-d1be8ab412ca","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.388Z","lastModified":"2026-12-24T22:34:24.388Z","location":"http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"f14eacf3-1553-40b1-ae10-d9e11d2a9077"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"e06029d6-6240-4538-b561-437327af1c02"}]},{"op":"remove","path":"members[value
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
    url: http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca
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
    url: http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82b8ba2c-350b-45cf-a142-d1be8ab412ca","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.388Z","lastModified":"2026-12-24T22:34:24.388Z","location":"http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"f14eacf3-1553-40b1-ae10-d9e11d2a9077"}]}'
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
      eq \"f14eacf3-1553-40b1-ae10-d9e11d2a9077\"]"},{"op":"remove","path":"displayName"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca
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
    url: http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82b8ba2c-350b-45cf-a142-d1be8ab412ca","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.388Z","lastModified":"2026-12-24T22:34:24.388Z","location":"http://127.0.0.1:43367/scim/v2/Groups/82b8ba2c-350b-45cf-a142-d1be8ab412ca"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"f14eacf3-1553-40b1-ae10-d9e11d2a9077"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"892bebad-2995-4746-b928-4d4d7b1df7b4","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.042Z","lastModified":"2026-12-24T22:34:41.042Z","location":"http://127.0.0.1:43367/scim/v2/Users/892bebad-2995-4746-b928-4d4d7b1df7b4"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85d920a0-9769-4ff1-8db0-dea8e4f5280b","externalId":"sp5mcwxjwjgvz-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.090Z","lastModified":"2026-12-24T22:34:41.090Z","location":"http://127.0.0.1:43367/scim/v2/Users/85d920a0-9769-4ff1-8db0-dea8e4f5280b"},"userName":"sp5mcwxjwjgvz-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/892bebad-2995-4746-b928-4d4d7b1df7b4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"892bebad-2995-4746-b928-4d4d7b1df7b4","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.042Z","lastModified":"2026-12-24T22:34:41.042Z","location":"http://127.0.0.1:43367/scim/v2/Users/892bebad-2995-4746-b928-4d4d7b1df7b4"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/892bebad-2995-4746-b928-4d4d7b1df7b4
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
    url: http://127.0.0.1:43367/scim/v2/Users/892bebad-2995-4746-b928-4d4d7b1df7b4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"892bebad-2995-4746-b928-4d4d7b1df7b4","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.042Z","lastModified":"2026-12-24T22:34:41.042Z","location":"http://127.0.0.1:43367/scim/v2/Users/892bebad-2995-4746-b928-4d4d7b1df7b4"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx61uhts","emails":[{"primary":true,"type":"work","value":"sp5mcwx61uhts-ada.mail@example.com"}],"externalId":"sp5mcwx61uhts-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx61uhts-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filtered-operation-in-order
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce026a1e-8458-4069-92dd-74e48757e36c","externalId":"sp5mcwx61uhts-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.896Z","lastModified":"2026-12-24T22:34:40.896Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce026a1e-8458-4069-92dd-74e48757e36c"},"userName":"sp5mcwx61uhts-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx61uhts","active":true,"emails":[{"value":"sp5mcwx61uhts-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails","value":[{"primary":true,"type":"work","value":"sp5mcwx61uhts-first@example.com"}]},{"op":"replace","path":"emails[type
      eq \"work\"].value","value":"sp5mcwx61uhts-interim@example.com"},{"op":"replace","path":"emails","value":[{"primary":true,"type":"work","value":"sp5mcwx61uhts-final@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filtered-operation-in-order
    url: http://127.0.0.1:43367/scim/v2/Users/ce026a1e-8458-4069-92dd-74e48757e36c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce026a1e-8458-4069-92dd-74e48757e36c","externalId":"sp5mcwx61uhts-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.896Z","lastModified":"2026-12-24T22:34:40.948Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce026a1e-8458-4069-92dd-74e48757e36c"},"userName":"sp5mcwx61uhts-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx61uhts","active":true,"emails":[{"value":"sp5mcwx61uhts-final@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.filtered-operation-in-order
    url: http://127.0.0.1:43367/scim/v2/Users/ce026a1e-8458-4069-92dd-74e48757e36c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce026a1e-8458-4069-92dd-74e48757e36c","externalId":"sp5mcwx61uhts-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.896Z","lastModified":"2026-12-24T22:34:40.948Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce026a1e-8458-4069-92dd-74e48757e36c"},"userName":"sp5mcwx61uhts-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx61uhts","active":true,"emails":[{"value":"sp5mcwx61uhts-final@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"befb9716-609c-495a-81a6-d3e802ed25c4","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.655Z","lastModified":"2026-12-24T22:34:57.655Z","location":"http://127.0.0.1:43367/scim/v2/Users/befb9716-609c-495a-81a6-d3e802ed25c4"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0aeacf63-6bd2-4c4a-acb7-7d08ff42b427","meta":{"resourceType":"Group","created":"2026-12-24T22:34:57.675Z","lastModified":"2026-12-24T22:34:57.675Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0aeacf63-6bd2-4c4a-acb7-7d08ff42b427"},"displayName":"sp5mcwx2hcg21-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"befb9716-609c-495a-81a6-d3e802ed25c4"}]}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/0aeacf63-6bd2-4c4a-acb7-7d08ff42b427
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0aeacf63-6bd2-4c4a-acb7-7d08ff42b427","meta":{"resourceType":"Group","created":"2026-12-24T22:34:57.675Z","lastModified":"2026-12-24T22:34:57.706Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0aeacf63-6bd2-4c4a-acb7-7d08ff42b427"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"befb9716-609c-495a-81a6-d3e802ed25c4"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/0aeacf63-6bd2-4c4a-acb7-7d08ff42b427
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0aeacf63-6bd2-4c4a-acb7-7d08ff42b427","meta":{"resourceType":"Group","created":"2026-12-24T22:34:57.675Z","lastModified":"2026-12-24T22:34:57.706Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0aeacf63-6bd2-4c4a-acb7-7d08ff42b427"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"befb9716-609c-495a-81a6-d3e802ed25c4"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/0aeacf63-6bd2-4c4a-acb7-7d08ff42b427?attributes=displayName
    method: PATCH
  response:
    body: '{"id":"0aeacf63-6bd2-4c4a-acb7-7d08ff42b427","displayName":"sp5mcwx2hcg21-support"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b2a2da7-d653-4786-9b57-07dca5664fa0","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.686Z","lastModified":"2026-12-24T22:34:40.686Z","location":"http://127.0.0.1:43367/scim/v2/Users/8b2a2da7-d653-4786-9b57-07dca5664fa0"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/8b2a2da7-d653-4786-9b57-07dca5664fa0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b2a2da7-d653-4786-9b57-07dca5664fa0","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.686Z","lastModified":"2026-12-24T22:34:40.686Z","location":"http://127.0.0.1:43367/scim/v2/Users/8b2a2da7-d653-4786-9b57-07dca5664fa0"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/8b2a2da7-d653-4786-9b57-07dca5664fa0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b2a2da7-d653-4786-9b57-07dca5664fa0","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.686Z","lastModified":"2026-12-24T22:34:40.733Z","location":"http://127.0.0.1:43367/scim/v2/Users/8b2a2da7-d653-4786-9b57-07dca5664fa0"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users/8b2a2da7-d653-4786-9b57-07dca5664fa0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b2a2da7-d653-4786-9b57-07dca5664fa0","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.686Z","lastModified":"2026-12-24T22:34:40.733Z","location":"http://127.0.0.1:43367/scim/v2/Users/8b2a2da7-d653-4786-9b57-07dca5664fa0"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a57eb6a-06ec-44d1-8197-3080ebebf6c8","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.340Z","lastModified":"2026-12-24T22:34:41.340Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a57eb6a-06ec-44d1-8197-3080ebebf6c8"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/5a57eb6a-06ec-44d1-8197-3080ebebf6c8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a57eb6a-06ec-44d1-8197-3080ebebf6c8","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.340Z","lastModified":"2026-12-24T22:34:41.340Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a57eb6a-06ec-44d1-8197-3080ebebf6c8"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b63394a-9d52-4667-a59e-f68184290f42","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.406Z","lastModified":"2026-12-24T22:34:41.406Z","location":"http://127.0.0.1:43367/scim/v2/Users/9b63394a-9d52-4667-a59e-f68184290f42"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/9b63394a-9d52-4667-a59e-f68184290f42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b63394a-9d52-4667-a59e-f68184290f42","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.406Z","lastModified":"2026-12-24T22:34:41.406Z","location":"http://127.0.0.1:43367/scim/v2/Users/9b63394a-9d52-4667-a59e-f68184290f42"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/5a57eb6a-06ec-44d1-8197-3080ebebf6c8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a57eb6a-06ec-44d1-8197-3080ebebf6c8","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.340Z","lastModified":"2026-12-24T22:34:41.498Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a57eb6a-06ec-44d1-8197-3080ebebf6c8"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users/9b63394a-9d52-4667-a59e-f68184290f42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b63394a-9d52-4667-a59e-f68184290f42","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.406Z","lastModified":"2026-12-24T22:34:41.406Z","location":"http://127.0.0.1:43367/scim/v2/Users/9b63394a-9d52-4667-a59e-f68184290f42"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"sp5mcwx2tj7tc","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90ca9331-fe3a-4f48-bb7a-33dbb0dd7d02","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.260Z","lastModified":"2026-12-24T22:34:54.260Z","location":"http://127.0.0.1:43367/scim/v2/Users/90ca9331-fe3a-4f48-bb7a-33dbb0dd7d02"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/90ca9331-fe3a-4f48-bb7a-33dbb0dd7d02
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90ca9331-fe3a-4f48-bb7a-33dbb0dd7d02","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.260Z","lastModified":"2026-12-24T22:34:54.293Z","location":"http://127.0.0.1:43367/scim/v2/Users/90ca9331-fe3a-4f48-bb7a-33dbb0dd7d02"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb65e5b1-ad62-4f1b-a7bb-7eca63c53207","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.868Z","lastModified":"2026-12-24T22:35:08.868Z","location":"http://127.0.0.1:43367/scim/v2/Users/eb65e5b1-ad62-4f1b-a7bb-7eca63c53207"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/eb65e5b1-ad62-4f1b-a7bb-7eca63c53207
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb65e5b1-ad62-4f1b-a7bb-7eca63c53207","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.868Z","lastModified":"2026-12-24T22:35:08.868Z","location":"http://127.0.0.1:43367/scim/v2/Users/eb65e5b1-ad62-4f1b-a7bb-7eca63c53207"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/eb65e5b1-ad62-4f1b-a7bb-7eca63c53207?attributes=displayName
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb65e5b1-ad62-4f1b-a7bb-7eca63c53207","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.868Z","lastModified":"2026-12-24T22:35:08.868Z","location":"http://127.0.0.1:43367/scim/v2/Users/eb65e5b1-ad62-4f1b-a7bb-7eca63c53207"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/eb65e5b1-ad62-4f1b-a7bb-7eca63c53207?attributes=displayName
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"841aeea2-64a8-4427-9d8d-1a5daeeeaf7c","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.560Z","lastModified":"2026-12-24T22:34:40.560Z","location":"http://127.0.0.1:43367/scim/v2/Users/841aeea2-64a8-4427-9d8d-1a5daeeeaf7c"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/841aeea2-64a8-4427-9d8d-1a5daeeeaf7c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"841aeea2-64a8-4427-9d8d-1a5daeeeaf7c","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.560Z","lastModified":"2026-12-24T22:34:40.560Z","location":"http://127.0.0.1:43367/scim/v2/Users/841aeea2-64a8-4427-9d8d-1a5daeeeaf7c"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/841aeea2-64a8-4427-9d8d-1a5daeeeaf7c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"841aeea2-64a8-4427-9d8d-1a5daeeeaf7c","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.560Z","lastModified":"2026-12-24T22:34:40.618Z","location":"http://127.0.0.1:43367/scim/v2/Users/841aeea2-64a8-4427-9d8d-1a5daeeeaf7c"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users/841aeea2-64a8-4427-9d8d-1a5daeeeaf7c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"841aeea2-64a8-4427-9d8d-1a5daeeeaf7c","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.560Z","lastModified":"2026-12-24T22:34:40.618Z","location":"http://127.0.0.1:43367/scim/v2/Users/841aeea2-64a8-4427-9d8d-1a5daeeeaf7c"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"352cfc2f-1611-4e0d-8379-6f8bdf728a2e","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.746Z","lastModified":"2026-12-24T22:35:11.746Z","location":"http://127.0.0.1:43367/scim/v2/Users/352cfc2f-1611-4e0d-8379-6f8bdf728a2e"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/352cfc2f-1611-4e0d-8379-6f8bdf728a2e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"352cfc2f-1611-4e0d-8379-6f8bdf728a2e","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.746Z","lastModified":"2026-12-24T22:35:11.746Z","location":"http://127.0.0.1:43367/scim/v2/Users/352cfc2f-1611-4e0d-8379-6f8bdf728a2e"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/352cfc2f-1611-4e0d-8379-6f8bdf728a2e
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
    url: http://127.0.0.1:43367/scim/v2/Users/352cfc2f-1611-4e0d-8379-6f8bdf728a2e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"352cfc2f-1611-4e0d-8379-6f8bdf728a2e","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.746Z","lastModified":"2026-12-24T22:35:11.746Z","location":"http://127.0.0.1:43367/scim/v2/Users/352cfc2f-1611-4e0d-8379-6f8bdf728a2e"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70d6ba24-64a5-49c4-9137-ba60821a87ba","externalId":"sp5mcwx91inf8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.251Z","lastModified":"2026-12-24T22:35:19.251Z","location":"http://127.0.0.1:43367/scim/v2/Users/70d6ba24-64a5-49c4-9137-ba60821a87ba"},"userName":"sp5mcwx91inf8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/70d6ba24-64a5-49c4-9137-ba60821a87ba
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"549bb3c2-0b11-4d05-b76b-96da10d01646","externalId":"sp5mcwx2nffv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.226Z","lastModified":"2026-12-24T22:35:19.226Z","location":"http://127.0.0.1:43367/scim/v2/Users/549bb3c2-0b11-4d05-b76b-96da10d01646"},"userName":"sp5mcwx2nffv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/549bb3c2-0b11-4d05-b76b-96da10d01646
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6130f590-a95e-453c-b7a4-eed23ef1e8b3","externalId":"sp5mcwxtq4k1c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.190Z","lastModified":"2026-12-24T22:35:19.190Z","location":"http://127.0.0.1:43367/scim/v2/Users/6130f590-a95e-453c-b7a4-eed23ef1e8b3"},"userName":"sp5mcwxtq4k1c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/6130f590-a95e-453c-b7a4-eed23ef1e8b3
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
