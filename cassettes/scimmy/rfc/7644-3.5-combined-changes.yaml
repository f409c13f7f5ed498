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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59cb03bb-8e02-408a-a858-5e0d99464a1d","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.364Z","lastModified":"2026-12-24T19:52:40.364Z","location":"http://127.0.0.1:38545/scim/v2/Users/59cb03bb-8e02-408a-a858-5e0d99464a1d"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/59cb03bb-8e02-408a-a858-5e0d99464a1d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59cb03bb-8e02-408a-a858-5e0d99464a1d","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.364Z","lastModified":"2026-12-24T19:52:40.420Z","location":"http://127.0.0.1:38545/scim/v2/Users/59cb03bb-8e02-408a-a858-5e0d99464a1d"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx6atc4s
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
    url: http://127.0.0.1:38545/scim/v2/Users/59cb03bb-8e02-408a-a858-5e0d99464a1d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59cb03bb-8e02-408a-a858-5e0d99464a1d","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.364Z","lastModified":"2026-12-24T19:52:40.420Z","location":"http://127.0.0.1:38545/scim/v2/Users/59cb03bb-8e02-408a-a858-5e0d99464a1d"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx6atc4s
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eddf231d-15df-40f9-8af1-cc8c1bd0ef43","externalId":"sp5mcwxn4rxmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.436Z","lastModified":"2026-12-24T19:52:36.436Z","location":"http://127.0.0.1:38545/scim/v2/Users/eddf231d-15df-40f9-8af1-cc8c1bd0ef43"},"userName":"sp5mcwxn4rxmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9377f949-42f6-45a0-9cdf-ac6a5967190a","externalId":"sp5mcwxn4rxmw-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.440Z","lastModified":"2026-12-24T19:52:36.440Z","location":"http://127.0.0.1:38545/scim/v2/Users/9377f949-42f6-45a0-9cdf-ac6a5967190a"},"userName":"sp5mcwxn4rxmw-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7bb4b81a-0138-4ba2-89b6-64ad81287840","externalId":"sp5mcwxn4rxmw-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.448Z","lastModified":"2026-12-24T19:52:36.448Z","location":"http://127.0.0.1:38545/scim/v2/Users/7bb4b81a-0138-4ba2-89b6-64ad81287840"},"userName":"sp5mcwxn4rxmw-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fe6f033-2d0c-4e38-ac1a-a8bb4258ef50","externalId":"sp5mcwxn4rxmw-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.449Z","lastModified":"2026-12-24T19:52:36.449Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fe6f033-2d0c-4e38-ac1a-a8bb4258ef50"},"userName":"sp5mcwxn4rxmw-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    body: '{"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"eddf231d-15df-40f9-8af1-cc8c1bd0ef43"},{"value":"9377f949-42f6-45a0-9cdf-ac6a5967190a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"973ffb28-752d-4e9e-bf75-9e2eb95fa725","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.464Z","lastModified":"2026-12-24T19:52:36.464Z","location":"http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725"},"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"eddf231d-15df-40f9-8af1-cc8c1bd0ef43"},{"value":"9377f949-42f6-45a0-9cdf-ac6a5967190a"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"973ffb28-752d-4e9e-bf75-9e2eb95fa725","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.464Z","lastModified":"2026-12-24T19:52:36.464Z","location":"http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725"},"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"eddf231d-15df-40f9-8af1-cc8c1bd0ef43"},{"value":"9377f949-42f6-45a0-9cdf-ac6a5967190a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"7bb4b81a-0138-4ba2-89b6-64ad81287840"}]},{"op":"remove","path":"members[value
      eq \"eddf231d-15df-40f9-8af1-cc8c1bd0ef43\"]"},{"op":"replace","path":"displayName","value":"sp5mcwxn4rxmw-support"},{"op":"remove","path":"members[value
      eq \"9377f949-42f6-45a0-9cdf-ac6a5967190a\"]"},{"op":"add","path":"members","value":[{"value":"1fe6f033-2d0c-4e38-ac1a-a8bb4258ef50"}]}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"973ffb28-752d-4e9e-bf75-9e2eb95fa725","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.464Z","lastModified":"2026-12-24T19:52:36.476Z","location":"http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725"},"displayName":"sp5mcwxn4rxmw-support","members":[{"value":"7bb4b81a-0138-4ba2-89b6-64ad81287840"},{"value":"1fe6f033-2d0c-4e38-ac1a-a8bb4258ef50"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"973ffb28-752d-4e9e-bf75-9e2eb95fa725","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.464Z","lastModified":"2026-12-24T19:52:36.476Z","location":"http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725"},"displayName":"sp5mcwxn4rxmw-support","members":[{"value":"7bb4b81a-0138-4ba2-89b6-64ad81287840"},{"value":"1fe6f033-2d0c-4e38-ac1a-a8bb4258ef50"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"973ffb28-752d-4e9e-bf75-9e2eb95fa725","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.464Z","lastModified":"2026-12-24T19:52:36.476Z","location":"http://127.0.0.1:38545/scim/v2/Groups/973ffb28-752d-4e9e-bf75-9e2eb95fa725"},"displayName":"sp5mcwxn4rxmw-support","members":[{"value":"7bb4b81a-0138-4ba2-89b6-64ad81287840"},{"value":"1fe6f033-2d0c-4e38-ac1a-a8bb4258ef50"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a811d75f-8c9e-4be3-b001-d1b254bfdfb4","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.918Z","lastModified":"2026-12-24T19:52:35.918Z","location":"http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a811d75f-8c9e-4be3-b001-d1b254bfdfb4","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.918Z","lastModified":"2026-12-24T19:52:35.924Z","location":"http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4"},"userName":"sp5mcwx69uhp8-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a811d75f-8c9e-4be3-b001-d1b254bfdfb4","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.918Z","lastModified":"2026-12-24T19:52:35.924Z","location":"http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4"},"userName":"sp5mcwx69uhp8-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a811d75f-8c9e-4be3-b001-d1b254bfdfb4","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.918Z","lastModified":"2026-12-24T19:52:35.940Z","location":"http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a811d75f-8c9e-4be3-b001-d1b254bfdfb4","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.918Z","lastModified":"2026-12-24T19:52:35.940Z","location":"http://127.0.0.1:38545/scim/v2/Users/a811d75f-8c9e-4be3-b001-d1b254bfdfb4"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"171edca8-aa4e-4baa-851f-4429621409f5","externalId":"sp5mcwx9tt4m7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.259Z","lastModified":"2026-12-24T19:52:43.259Z","location":"http://127.0.0.1:38545/scim/v2/Users/171edca8-aa4e-4baa-851f-4429621409f5"},"userName":"sp5mcwx9tt4m7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/171edca8-aa4e-4baa-851f-4429621409f5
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82857411-3a19-462e-8b01-b3ae6e059fb7","externalId":"sp5mcwx2tolis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.973Z","lastModified":"2026-12-24T19:52:36.973Z","location":"http://127.0.0.1:38545/scim/v2/Users/82857411-3a19-462e-8b01-b3ae6e059fb7"},"userName":"sp5mcwx2tolis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"859f42d8-312e-4bf9-b884-b50cc63492a9","externalId":"sp5mcwx2tolis-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.984Z","lastModified":"2026-12-24T19:52:36.984Z","location":"http://127.0.0.1:38545/scim/v2/Users/859f42d8-312e-4bf9-b884-b50cc63492a9"},"userName":"sp5mcwx2tolis-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx2tolis-ops","members":[{"value":"82857411-3a19-462e-8b01-b3ae6e059fb7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9707f778-0836-4051-afc7-f7ee63f9c4fe","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.996Z","lastModified":"2026-12-24T19:52:36.996Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe"},"displayName":"sp5mcwx2tolis-ops","members":[{"value":"82857411-3a19-462e-8b01-b3ae6e059fb7"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9707f778-0836-4051-afc7-f7ee63f9c4fe","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.996Z","lastModified":"2026-12-24T19:52:36.996Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe"},"displayName":"sp5mcwx2tolis-ops","members":[{"value":"82857411-3a19-462e-8b01-b3ae6e059fb7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2tolis-support","members":[{"value":"859f42d8-312e-4bf9-b884-b50cc63492a9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9707f778-0836-4051-afc7-f7ee63f9c4fe","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.996Z","lastModified":"2026-12-24T19:52:37.003Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe"},"displayName":"sp5mcwx2tolis-support","members":[{"value":"859f42d8-312e-4bf9-b884-b50cc63492a9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9707f778-0836-4051-afc7-f7ee63f9c4fe","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.996Z","lastModified":"2026-12-24T19:52:37.003Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe"},"displayName":"sp5mcwx2tolis-support","members":[{"value":"859f42d8-312e-4bf9-b884-b50cc63492a9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9707f778-0836-4051-afc7-f7ee63f9c4fe","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.996Z","lastModified":"2026-12-24T19:52:37.003Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9707f778-0836-4051-afc7-f7ee63f9c4fe"},"displayName":"sp5mcwx2tolis-support","members":[{"value":"859f42d8-312e-4bf9-b884-b50cc63492a9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f44824c-e407-47bf-a09d-d725ff98af28","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.659Z","lastModified":"2026-12-24T19:52:35.659Z","location":"http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f44824c-e407-47bf-a09d-d725ff98af28","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.659Z","lastModified":"2026-12-24T19:52:35.670Z","location":"http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28"},"userName":"sp5mcwxkowzx9-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f44824c-e407-47bf-a09d-d725ff98af28","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.659Z","lastModified":"2026-12-24T19:52:35.670Z","location":"http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28"},"userName":"sp5mcwxkowzx9-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f44824c-e407-47bf-a09d-d725ff98af28","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.659Z","lastModified":"2026-12-24T19:52:35.681Z","location":"http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f44824c-e407-47bf-a09d-d725ff98af28","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.659Z","lastModified":"2026-12-24T19:52:35.681Z","location":"http://127.0.0.1:38545/scim/v2/Users/9f44824c-e407-47bf-a09d-d725ff98af28"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkowzx9","active":true,"emails":[{"value":"sp5mcwxkowzx9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
