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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9907f714-747d-4c95-acc6-a895b93d4bcf","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.277Z","lastModified":"2026-12-24T20:43:31.277Z","location":"http://127.0.0.1:37625/scim/v2/Users/9907f714-747d-4c95-acc6-a895b93d4bcf"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/9907f714-747d-4c95-acc6-a895b93d4bcf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9907f714-747d-4c95-acc6-a895b93d4bcf","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.277Z","lastModified":"2026-12-24T20:43:31.285Z","location":"http://127.0.0.1:37625/scim/v2/Users/9907f714-747d-4c95-acc6-a895b93d4bcf"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx6atc4s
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
    url: http://127.0.0.1:37625/scim/v2/Users/9907f714-747d-4c95-acc6-a895b93d4bcf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9907f714-747d-4c95-acc6-a895b93d4bcf","externalId":"sp5mcwx6atc4s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.277Z","lastModified":"2026-12-24T20:43:31.285Z","location":"http://127.0.0.1:37625/scim/v2/Users/9907f714-747d-4c95-acc6-a895b93d4bcf"},"userName":"sp5mcwx6atc4s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx6atc4s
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49951294-c07a-41cd-a350-13bf0037c3d4","externalId":"sp5mcwxn4rxmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.556Z","lastModified":"2026-12-24T20:43:29.556Z","location":"http://127.0.0.1:37625/scim/v2/Users/49951294-c07a-41cd-a350-13bf0037c3d4"},"userName":"sp5mcwxn4rxmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b31401fa-c5eb-4130-b30c-034733136825","externalId":"sp5mcwxn4rxmw-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.561Z","lastModified":"2026-12-24T20:43:29.561Z","location":"http://127.0.0.1:37625/scim/v2/Users/b31401fa-c5eb-4130-b30c-034733136825"},"userName":"sp5mcwxn4rxmw-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a107efb0-3547-46f1-b845-a661dbad3439","externalId":"sp5mcwxn4rxmw-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.564Z","lastModified":"2026-12-24T20:43:29.564Z","location":"http://127.0.0.1:37625/scim/v2/Users/a107efb0-3547-46f1-b845-a661dbad3439"},"userName":"sp5mcwxn4rxmw-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79c0d906-02e8-4c7f-bac6-dd143675d4eb","externalId":"sp5mcwxn4rxmw-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.567Z","lastModified":"2026-12-24T20:43:29.567Z","location":"http://127.0.0.1:37625/scim/v2/Users/79c0d906-02e8-4c7f-bac6-dd143675d4eb"},"userName":"sp5mcwxn4rxmw-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    body: '{"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"49951294-c07a-41cd-a350-13bf0037c3d4"},{"value":"b31401fa-c5eb-4130-b30c-034733136825"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f83aac1-2942-4ba9-9b91-761562b1e39d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.575Z","lastModified":"2026-12-24T20:43:29.575Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d"},"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"49951294-c07a-41cd-a350-13bf0037c3d4"},{"value":"b31401fa-c5eb-4130-b30c-034733136825"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f83aac1-2942-4ba9-9b91-761562b1e39d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.575Z","lastModified":"2026-12-24T20:43:29.575Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d"},"displayName":"sp5mcwxn4rxmw-ops","members":[{"value":"49951294-c07a-41cd-a350-13bf0037c3d4"},{"value":"b31401fa-c5eb-4130-b30c-034733136825"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"a107efb0-3547-46f1-b845-a661dbad3439"}]},{"op":"remove","path":"members[value
      eq \"49951294-c07a-41cd-a350-13bf0037c3d4\"]"},{"op":"replace","path":"displayName","value":"sp5mcwxn4rxmw-support"},{"op":"remove","path":"members[value
      eq \"b31401fa-c5eb-4130-b30c-034733136825\"]"},{"op":"add","path":"members","value":[{"value":"79c0d906-02e8-4c7f-bac6-dd143675d4eb"}]}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f83aac1-2942-4ba9-9b91-761562b1e39d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.575Z","lastModified":"2026-12-24T20:43:29.581Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d"},"displayName":"sp5mcwxn4rxmw-support","members":[{"value":"a107efb0-3547-46f1-b845-a661dbad3439"},{"value":"79c0d906-02e8-4c7f-bac6-dd143675d4eb"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f83aac1-2942-4ba9-9b91-761562b1e39d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.575Z","lastModified":"2026-12-24T20:43:29.581Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d"},"displayName":"sp5mcwxn4rxmw-support","members":[{"value":"a107efb0-3547-46f1-b845-a661dbad3439"},{"value":"79c0d906-02e8-4c7f-bac6-dd143675d4eb"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f83aac1-2942-4ba9-9b91-761562b1e39d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.575Z","lastModified":"2026-12-24T20:43:29.581Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4f83aac1-2942-4ba9-9b91-761562b1e39d"},"displayName":"sp5mcwxn4rxmw-support","members":[{"value":"a107efb0-3547-46f1-b845-a661dbad3439"},{"value":"79c0d906-02e8-4c7f-bac6-dd143675d4eb"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5cd22de-a1a8-4896-a63a-02cf81196ea1","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.359Z","lastModified":"2026-12-24T20:43:29.359Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5cd22de-a1a8-4896-a63a-02cf81196ea1","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.359Z","lastModified":"2026-12-24T20:43:29.366Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1"},"userName":"sp5mcwx69uhp8-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5cd22de-a1a8-4896-a63a-02cf81196ea1","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.359Z","lastModified":"2026-12-24T20:43:29.366Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1"},"userName":"sp5mcwx69uhp8-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5cd22de-a1a8-4896-a63a-02cf81196ea1","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.359Z","lastModified":"2026-12-24T20:43:29.370Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5cd22de-a1a8-4896-a63a-02cf81196ea1","externalId":"sp5mcwx69uhp8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.359Z","lastModified":"2026-12-24T20:43:29.370Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5cd22de-a1a8-4896-a63a-02cf81196ea1"},"userName":"sp5mcwx69uhp8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5255f34-c1d6-4b32-8acb-a48332703b57","externalId":"sp5mcwx9tt4m7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.424Z","lastModified":"2026-12-24T20:43:32.424Z","location":"http://127.0.0.1:37625/scim/v2/Users/b5255f34-c1d6-4b32-8acb-a48332703b57"},"userName":"sp5mcwx9tt4m7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b5255f34-c1d6-4b32-8acb-a48332703b57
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ea45d137-ebce-4a22-b163-ef7e4055c80c","externalId":"sp5mcwx2tolis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.770Z","lastModified":"2026-12-24T20:43:29.770Z","location":"http://127.0.0.1:37625/scim/v2/Users/ea45d137-ebce-4a22-b163-ef7e4055c80c"},"userName":"sp5mcwx2tolis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e03a35bf-322c-424a-a6c0-f5d36daffa63","externalId":"sp5mcwx2tolis-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.772Z","lastModified":"2026-12-24T20:43:29.772Z","location":"http://127.0.0.1:37625/scim/v2/Users/e03a35bf-322c-424a-a6c0-f5d36daffa63"},"userName":"sp5mcwx2tolis-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx2tolis-ops","members":[{"value":"ea45d137-ebce-4a22-b163-ef7e4055c80c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.788Z","lastModified":"2026-12-24T20:43:29.788Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7"},"displayName":"sp5mcwx2tolis-ops","members":[{"value":"ea45d137-ebce-4a22-b163-ef7e4055c80c"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.788Z","lastModified":"2026-12-24T20:43:29.788Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7"},"displayName":"sp5mcwx2tolis-ops","members":[{"value":"ea45d137-ebce-4a22-b163-ef7e4055c80c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2tolis-support","members":[{"value":"e03a35bf-322c-424a-a6c0-f5d36daffa63"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.788Z","lastModified":"2026-12-24T20:43:29.792Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7"},"displayName":"sp5mcwx2tolis-support","members":[{"value":"e03a35bf-322c-424a-a6c0-f5d36daffa63"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.788Z","lastModified":"2026-12-24T20:43:29.792Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7"},"displayName":"sp5mcwx2tolis-support","members":[{"value":"e03a35bf-322c-424a-a6c0-f5d36daffa63"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.788Z","lastModified":"2026-12-24T20:43:29.792Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7d2f5b0a-d9b9-4e1a-bf18-44fa38b90aa7"},"displayName":"sp5mcwx2tolis-support","members":[{"value":"e03a35bf-322c-424a-a6c0-f5d36daffa63"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8036cf60-6e10-446b-9f21-238a5586e801","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.161Z","lastModified":"2026-12-24T20:43:29.161Z","location":"http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8036cf60-6e10-446b-9f21-238a5586e801","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.161Z","lastModified":"2026-12-24T20:43:29.175Z","location":"http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801"},"userName":"sp5mcwxkowzx9-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8036cf60-6e10-446b-9f21-238a5586e801","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.161Z","lastModified":"2026-12-24T20:43:29.175Z","location":"http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801"},"userName":"sp5mcwxkowzx9-gone@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8036cf60-6e10-446b-9f21-238a5586e801","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.161Z","lastModified":"2026-12-24T20:43:29.188Z","location":"http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8036cf60-6e10-446b-9f21-238a5586e801","externalId":"sp5mcwxkowzx9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.161Z","lastModified":"2026-12-24T20:43:29.188Z","location":"http://127.0.0.1:37625/scim/v2/Users/8036cf60-6e10-446b-9f21-238a5586e801"},"userName":"sp5mcwxkowzx9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkowzx9","active":true,"emails":[{"value":"sp5mcwxkowzx9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
