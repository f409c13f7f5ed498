---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6atc4s","emails":[{"primary":true,"type":"work","value":"sp5mcwx6atc4s-ada.mail@example.com"}],"externalId":"sp5mcwx6atc4s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6atc4s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.many-operations
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"279bb62b-af59-4cdc-909c-e6c1b1a6e41c","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.819Z","lastModified":"2026-12-24T22:34:26.819Z","location":"http://127.0.0.1:43367/scim/v2/Users/279bb62b-af59-4cdc-909c-e6c1b1a6e41c"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6atc4s","active":true,"emails":[{"value":"sp5mcwx6atc4s-ada.mail@example.com","type":"work","primary":true}]}'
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
      [{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 1"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      2"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 3"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      4"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 5"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      6"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 7"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      8"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 9"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      10"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 11"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      12"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 13"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      14"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 15"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      16"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 17"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      18"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 19"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      20"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 21"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      22"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 23"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      24"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 25"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      26"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 27"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      28"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 29"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      30"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 31"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      32"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 33"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      34"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 35"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      36"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 37"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      38"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 39"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      40"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 41"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      42"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 43"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      44"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 45"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      46"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 47"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      48"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 49"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      50"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 51"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      52"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 53"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      54"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 55"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      56"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 57"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      58"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 59"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      60"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 61"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      62"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 63"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      64"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 65"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      66"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 67"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      68"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 69"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      70"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 71"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      72"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 73"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      74"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 75"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      76"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 77"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      78"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 79"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      80"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 81"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      82"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 83"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      84"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 85"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      86"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 87"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      88"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 89"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      90"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 91"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      92"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 93"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      94"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 95"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      96"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 97"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      98"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 99"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s
      100"},{"op":"replace","path":"displayName","value":"sp5mcwx6atc4s 101"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.many-operations
    url: http://127.0.0.1:43367/scim/v2/Users/279bb62b-af59-4cdc-909c-e6c1b1a6e41c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"279bb62b-af59-4cdc-909c-e6c1b1a6e41c","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.819Z","lastModified":"2026-12-24T22:34:26.853Z","location":"http://127.0.0.1:43367/scim/v2/Users/279bb62b-af59-4cdc-909c-e6c1b1a6e41c"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx6atc4s
      101","active":true,"emails":[{"value":"sp5mcwx6atc4s-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.many-operations
    url: http://127.0.0.1:43367/scim/v2/Users/279bb62b-af59-4cdc-909c-e6c1b1a6e41c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"279bb62b-af59-4cdc-909c-e6c1b1a6e41c","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.819Z","lastModified":"2026-12-24T22:34:26.853Z","location":"http://127.0.0.1:43367/scim/v2/Users/279bb62b-af59-4cdc-909c-e6c1b1a6e41c"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx6atc4s
      101","active":true,"emails":[{"value":"sp5mcwx6atc4s-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn4rxmw","emails":[{"primary":true,"type":"work","value":"sp5mcwxn4rxmw-ada.mail@example.com"}],"externalId":"sp5mcwxn4rxmw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn4rxmw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ec78344f-3223-4009-8182-04406ebdf65d","externalId":"sp5mcwxn4rxmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.996Z","lastModified":"2026-12-24T22:34:14.996Z","location":"http://127.0.0.1:43367/scim/v2/Users/ec78344f-3223-4009-8182-04406ebdf65d"},"userName":"sp5mcwxn4rxmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn4rxmw","active":true,"emails":[{"value":"sp5mcwxn4rxmw-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxn4rxmw","emails":[{"primary":true,"type":"work","value":"sp5mcwxn4rxmw-ben.mail@example.com"}],"externalId":"sp5mcwxn4rxmw-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn4rxmw-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18527536-b9d1-4fd4-8428-5f8128685c46","externalId":"sp5mcwxn4rxmw-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.040Z","lastModified":"2026-12-24T22:34:15.040Z","location":"http://127.0.0.1:43367/scim/v2/Users/18527536-b9d1-4fd4-8428-5f8128685c46"},"userName":"sp5mcwxn4rxmw-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn4rxmw","active":true,"emails":[{"value":"sp5mcwxn4rxmw-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxn4rxmw","emails":[{"primary":true,"type":"work","value":"sp5mcwxn4rxmw-cy.mail@example.com"}],"externalId":"sp5mcwxn4rxmw-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn4rxmw-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"626bf690-cdfd-4f57-ab4b-1b6015235a71","externalId":"sp5mcwxn4rxmw-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.064Z","lastModified":"2026-12-24T22:34:15.064Z","location":"http://127.0.0.1:43367/scim/v2/Users/626bf690-cdfd-4f57-ab4b-1b6015235a71"},"userName":"sp5mcwxn4rxmw-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxn4rxmw","active":true,"emails":[{"value":"sp5mcwxn4rxmw-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwxn4rxmw","emails":[{"primary":true,"type":"work","value":"sp5mcwxn4rxmw-dee.mail@example.com"}],"externalId":"sp5mcwxn4rxmw-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn4rxmw-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57076aea-5b1e-4887-9578-2a295881ba51","externalId":"sp5mcwxn4rxmw-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.079Z","lastModified":"2026-12-24T22:34:15.079Z","location":"http://127.0.0.1:43367/scim/v2/Users/57076aea-5b1e-4887-9578-2a295881ba51"},"userName":"sp5mcwxn4rxmw-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxn4rxmw","active":true,"emails":[{"value":"sp5mcwxn4rxmw-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"ec78344f-3223-4009-8182-04406ebdf65d"},{"value":"18527536-b9d1-4fd4-8428-5f8128685c46"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65733f6e-03b5-4c0a-a890-0fea169a8e78","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.116Z","lastModified":"2026-12-24T22:34:15.116Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65733f6e-03b5-4c0a-a890-0fea169a8e78"},"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"ec78344f-3223-4009-8182-04406ebdf65d"},{"value":"18527536-b9d1-4fd4-8428-5f8128685c46"}]}'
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
      - rfc.patch.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Groups/65733f6e-03b5-4c0a-a890-0fea169a8e78
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65733f6e-03b5-4c0a-a890-0fea169a8e78","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.116Z","lastModified":"2026-12-24T22:34:15.116Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65733f6e-03b5-4c0a-a890-0fea169a8e78"},"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"ec78344f-3223-4009-8182-04406ebdf65d"},{"value":"18527536-b9d1-4fd4-8428-5f8128685c46"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"626bf690-cdfd-4f57-ab4b-1b6015235a71"}]},{"op":"remove","path":"members[value
      eq \"ec78344f-3223-4009-8182-04406ebdf65d\"]"},{"op":"replace","path":"displayName","value":"sp5mcwxn4rxmw-support"},{"op":"remove","path":"members[value
      eq \"18527536-b9d1-4fd4-8428-5f8128685c46\"]"},{"op":"add","path":"members","value":[{"value":"57076aea-5b1e-4887-9578-2a295881ba51"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Groups/65733f6e-03b5-4c0a-a890-0fea169a8e78
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65733f6e-03b5-4c0a-a890-0fea169a8e78","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.116Z","lastModified":"2026-12-24T22:34:15.155Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65733f6e-03b5-4c0a-a890-0fea169a8e78"},"displayName":"sp5mcwxn4rxmw-support","members":[{"value":"626bf690-cdfd-4f57-ab4b-1b6015235a71"},{"value":"57076aea-5b1e-4887-9578-2a295881ba51"}]}'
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
      - rfc.patch.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Groups/65733f6e-03b5-4c0a-a890-0fea169a8e78
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65733f6e-03b5-4c0a-a890-0fea169a8e78","meta":{"resourceType":"Group","created":"2026-12-24T22:34:15.116Z","lastModified":"2026-12-24T22:34:15.155Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65733f6e-03b5-4c0a-a890-0fea169a8e78"},"displayName":"sp5mcwxn4rxmw-support","members":[{"value":"626bf690-cdfd-4f57-ab4b-1b6015235a71"},{"value":"57076aea-5b1e-4887-9578-2a295881ba51"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx69uhp8","emails":[{"primary":true,"type":"work","value":"sp5mcwx69uhp8-ada.mail@example.com"}],"externalId":"sp5mcwx69uhp8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx69uhp8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa4f570b-745f-41e7-a72e-214ef6c35579","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.209Z","lastModified":"2026-12-24T22:34:13.209Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx69uhp8","active":true,"emails":[{"value":"sp5mcwx69uhp8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"sp5mcwx69uhp8-gone@example.com"},{"op":"replace","path":"active","value":false}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa4f570b-745f-41e7-a72e-214ef6c35579","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.209Z","lastModified":"2026-12-24T22:34:13.266Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579"},"userName":"sp5mcwx69uhp8-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx69uhp8","active":false,"emails":[{"value":"sp5mcwx69uhp8-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa4f570b-745f-41e7-a72e-214ef6c35579","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.209Z","lastModified":"2026-12-24T22:34:13.266Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579"},"userName":"sp5mcwx69uhp8-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx69uhp8","active":false,"emails":[{"value":"sp5mcwx69uhp8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"active","value":true},{"op":"replace","path":"userName","value":"sp5mcwx69uhp8-ada@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa4f570b-745f-41e7-a72e-214ef6c35579","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.209Z","lastModified":"2026-12-24T22:34:13.401Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx69uhp8","active":true,"emails":[{"value":"sp5mcwx69uhp8-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa4f570b-745f-41e7-a72e-214ef6c35579","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:13.209Z","lastModified":"2026-12-24T22:34:13.401Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa4f570b-745f-41e7-a72e-214ef6c35579"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx69uhp8","active":true,"emails":[{"value":"sp5mcwx69uhp8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9tt4m7","emails":[{"primary":true,"type":"work","value":"sp5mcwx9tt4m7-ada.mail@example.com"}],"externalId":"sp5mcwx9tt4m7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9tt4m7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f628479-ddf6-42dc-91a4-c3a2e865ed3c","externalId":"sp5mcwx9tt4m7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.760Z","lastModified":"2026-12-24T22:34:37.760Z","location":"http://127.0.0.1:43367/scim/v2/Users/1f628479-ddf6-42dc-91a4-c3a2e865ed3c"},"userName":"sp5mcwx9tt4m7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9tt4m7","active":true,"emails":[{"value":"sp5mcwx9tt4m7-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"noSuchAttribute","value":"sp5mcwx9tt4m7"},{"op":"replace","path":"displayName","value":"countess
      sp5mcwx9tt4m7"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/1f628479-ddf6-42dc-91a4-c3a2e865ed3c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidPath","detail":"Invalid
      path ''noSuchAttribute'' for ''replace'' op of operation 1 in PatchOp request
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2tolis","emails":[{"primary":true,"type":"work","value":"sp5mcwx2tolis-ada.mail@example.com"}],"externalId":"sp5mcwx2tolis-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2tolis-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04cf3fea-075c-40c5-b79a-f0247a0659cf","externalId":"sp5mcwx2tolis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.322Z","lastModified":"2026-12-24T22:34:16.322Z","location":"http://127.0.0.1:43367/scim/v2/Users/04cf3fea-075c-40c5-b79a-f0247a0659cf"},"userName":"sp5mcwx2tolis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2tolis","active":true,"emails":[{"value":"sp5mcwx2tolis-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2tolis","emails":[{"primary":true,"type":"work","value":"sp5mcwx2tolis-ben.mail@example.com"}],"externalId":"sp5mcwx2tolis-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2tolis-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1cd4465-3f42-4179-95ff-679768f41f99","externalId":"sp5mcwx2tolis-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.340Z","lastModified":"2026-12-24T22:34:16.340Z","location":"http://127.0.0.1:43367/scim/v2/Users/c1cd4465-3f42-4179-95ff-679768f41f99"},"userName":"sp5mcwx2tolis-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2tolis","active":true,"emails":[{"value":"sp5mcwx2tolis-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2tolis-ops","members":[{"value":"04cf3fea-075c-40c5-b79a-f0247a0659cf"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6690cf2e-9088-49e3-9363-adcbd794cb96","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.364Z","lastModified":"2026-12-24T22:34:16.364Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6690cf2e-9088-49e3-9363-adcbd794cb96"},"displayName":"sp5mcwx2tolis-ops","members":[{"value":"04cf3fea-075c-40c5-b79a-f0247a0659cf"}]}'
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
      - rfc.replace.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Groups/6690cf2e-9088-49e3-9363-adcbd794cb96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6690cf2e-9088-49e3-9363-adcbd794cb96","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.364Z","lastModified":"2026-12-24T22:34:16.364Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6690cf2e-9088-49e3-9363-adcbd794cb96"},"displayName":"sp5mcwx2tolis-ops","members":[{"value":"04cf3fea-075c-40c5-b79a-f0247a0659cf"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2tolis-support","members":[{"value":"c1cd4465-3f42-4179-95ff-679768f41f99"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Groups/6690cf2e-9088-49e3-9363-adcbd794cb96
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6690cf2e-9088-49e3-9363-adcbd794cb96","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.364Z","lastModified":"2026-12-24T22:34:16.384Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6690cf2e-9088-49e3-9363-adcbd794cb96"},"displayName":"sp5mcwx2tolis-support","members":[{"value":"c1cd4465-3f42-4179-95ff-679768f41f99"}]}'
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
      - rfc.replace.rename-and-change-members
    url: http://127.0.0.1:43367/scim/v2/Groups/6690cf2e-9088-49e3-9363-adcbd794cb96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6690cf2e-9088-49e3-9363-adcbd794cb96","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.364Z","lastModified":"2026-12-24T22:34:16.384Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6690cf2e-9088-49e3-9363-adcbd794cb96"},"displayName":"sp5mcwx2tolis-support","members":[{"value":"c1cd4465-3f42-4179-95ff-679768f41f99"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkowzx9","emails":[{"primary":true,"type":"work","value":"sp5mcwxkowzx9-ada.mail@example.com"}],"externalId":"sp5mcwxkowzx9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkowzx9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33014829-5eb8-40ad-81de-a26e2367157f","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.601Z","lastModified":"2026-12-24T22:34:12.601Z","location":"http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkowzx9","active":true,"emails":[{"value":"sp5mcwxkowzx9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxkowzx9","emails":[{"primary":true,"type":"work","value":"sp5mcwxkowzx9-ada.mail@example.com"}],"externalId":"sp5mcwxkowzx9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkowzx9-gone@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33014829-5eb8-40ad-81de-a26e2367157f","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.601Z","lastModified":"2026-12-24T22:34:12.632Z","location":"http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f"},"userName":"sp5mcwxkowzx9-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkowzx9","active":false,"emails":[{"value":"sp5mcwxkowzx9-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33014829-5eb8-40ad-81de-a26e2367157f","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.601Z","lastModified":"2026-12-24T22:34:12.632Z","location":"http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f"},"userName":"sp5mcwxkowzx9-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkowzx9","active":false,"emails":[{"value":"sp5mcwxkowzx9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkowzx9","emails":[{"primary":true,"type":"work","value":"sp5mcwxkowzx9-ada.mail@example.com"}],"externalId":"sp5mcwxkowzx9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkowzx9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33014829-5eb8-40ad-81de-a26e2367157f","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.601Z","lastModified":"2026-12-24T22:34:12.672Z","location":"http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkowzx9","active":true,"emails":[{"value":"sp5mcwxkowzx9-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.rename-and-deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33014829-5eb8-40ad-81de-a26e2367157f","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.601Z","lastModified":"2026-12-24T22:34:12.672Z","location":"http://127.0.0.1:43367/scim/v2/Users/33014829-5eb8-40ad-81de-a26e2367157f"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkowzx9","active":true,"emails":[{"value":"sp5mcwxkowzx9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
