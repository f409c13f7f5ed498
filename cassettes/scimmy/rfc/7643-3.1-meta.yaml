---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ada.mail@example.com"}],"externalId":"sp5mcwxvbbcwx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa06481f-d454-483b-81ca-0ba41d8bd9c9","externalId":"sp5mcwxvbbcwx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.843Z","lastModified":"2026-12-24T19:52:54.843Z","location":"http://127.0.0.1:38545/scim/v2/Users/aa06481f-d454-483b-81ca-0ba41d8bd9c9"},"userName":"sp5mcwxvbbcwx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:38545/scim/v2/Users/aa06481f-d454-483b-81ca-0ba41d8bd9c9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa06481f-d454-483b-81ca-0ba41d8bd9c9","externalId":"sp5mcwxvbbcwx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.843Z","lastModified":"2026-12-24T19:52:54.843Z","location":"http://127.0.0.1:38545/scim/v2/Users/aa06481f-d454-483b-81ca-0ba41d8bd9c9"},"userName":"sp5mcwxvbbcwx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ben.mail@example.com"}],"externalId":"sp5mcwxvbbcwx-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e853f40a-047b-42ff-8f47-73a6732e612e","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.877Z","lastModified":"2026-12-24T19:52:54.877Z","location":"http://127.0.0.1:38545/scim/v2/Users/e853f40a-047b-42ff-8f47-73a6732e612e"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:38545/scim/v2/Users/e853f40a-047b-42ff-8f47-73a6732e612e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e853f40a-047b-42ff-8f47-73a6732e612e","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.877Z","lastModified":"2026-12-24T19:52:54.877Z","location":"http://127.0.0.1:38545/scim/v2/Users/e853f40a-047b-42ff-8f47-73a6732e612e"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz13enh-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ebfa4925-ffa3-40e2-a7a7-dbbde07860bd","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.323Z","lastModified":"2026-12-24T19:52:51.323Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ebfa4925-ffa3-40e2-a7a7-dbbde07860bd"},"displayName":"sp5mcwxz13enh-old"}'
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
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:38545/scim/v2/Groups/ebfa4925-ffa3-40e2-a7a7-dbbde07860bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ebfa4925-ffa3-40e2-a7a7-dbbde07860bd","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.323Z","lastModified":"2026-12-24T19:52:51.323Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ebfa4925-ffa3-40e2-a7a7-dbbde07860bd"},"displayName":"sp5mcwxz13enh-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz13enh-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:38545/scim/v2/Groups/ebfa4925-ffa3-40e2-a7a7-dbbde07860bd
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ebfa4925-ffa3-40e2-a7a7-dbbde07860bd","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.323Z","lastModified":"2026-12-24T19:52:51.356Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ebfa4925-ffa3-40e2-a7a7-dbbde07860bd"},"displayName":"sp5mcwxz13enh-new"}'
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
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:38545/scim/v2/Groups/ebfa4925-ffa3-40e2-a7a7-dbbde07860bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ebfa4925-ffa3-40e2-a7a7-dbbde07860bd","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.323Z","lastModified":"2026-12-24T19:52:51.356Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ebfa4925-ffa3-40e2-a7a7-dbbde07860bd"},"displayName":"sp5mcwxz13enh-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1qozqr-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-location
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58f00c8b-7653-48f1-9f94-9d6db00b1fbd","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.820Z","lastModified":"2026-12-24T19:52:54.820Z","location":"http://127.0.0.1:38545/scim/v2/Groups/58f00c8b-7653-48f1-9f94-9d6db00b1fbd"},"displayName":"sp5mcwx1qozqr-new"}'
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
      - rfc.meta.group-location
    url: http://127.0.0.1:38545/scim/v2/Groups/58f00c8b-7653-48f1-9f94-9d6db00b1fbd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58f00c8b-7653-48f1-9f94-9d6db00b1fbd","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.820Z","lastModified":"2026-12-24T19:52:54.820Z","location":"http://127.0.0.1:38545/scim/v2/Groups/58f00c8b-7653-48f1-9f94-9d6db00b1fbd"},"displayName":"sp5mcwx1qozqr-new"}'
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
      - rfc.meta.group-location
    url: http://127.0.0.1:38545/scim/v2/Groups/58f00c8b-7653-48f1-9f94-9d6db00b1fbd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58f00c8b-7653-48f1-9f94-9d6db00b1fbd","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.820Z","lastModified":"2026-12-24T19:52:54.820Z","location":"http://127.0.0.1:38545/scim/v2/Groups/58f00c8b-7653-48f1-9f94-9d6db00b1fbd"},"displayName":"sp5mcwx1qozqr-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada.mail@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"476f6059-f97e-4bad-a8e2-78bb5c5b05cf","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.821Z","lastModified":"2026-12-24T19:52:52.821Z","location":"http://127.0.0.1:38545/scim/v2/Users/476f6059-f97e-4bad-a8e2-78bb5c5b05cf"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.last-modified
    url: http://127.0.0.1:38545/scim/v2/Users/476f6059-f97e-4bad-a8e2-78bb5c5b05cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"476f6059-f97e-4bad-a8e2-78bb5c5b05cf","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.821Z","lastModified":"2026-12-24T19:52:52.821Z","location":"http://127.0.0.1:38545/scim/v2/Users/476f6059-f97e-4bad-a8e2-78bb5c5b05cf"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada.mail@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified
    url: http://127.0.0.1:38545/scim/v2/Users/476f6059-f97e-4bad-a8e2-78bb5c5b05cf
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"476f6059-f97e-4bad-a8e2-78bb5c5b05cf","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.821Z","lastModified":"2026-12-24T19:52:52.872Z","location":"http://127.0.0.1:38545/scim/v2/Users/476f6059-f97e-4bad-a8e2-78bb5c5b05cf"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.last-modified
    url: http://127.0.0.1:38545/scim/v2/Users/476f6059-f97e-4bad-a8e2-78bb5c5b05cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"476f6059-f97e-4bad-a8e2-78bb5c5b05cf","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.821Z","lastModified":"2026-12-24T19:52:52.872Z","location":"http://127.0.0.1:38545/scim/v2/Users/476f6059-f97e-4bad-a8e2-78bb5c5b05cf"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpniqgz","emails":[{"primary":true,"type":"work","value":"sp5mcwxpniqgz-ada.mail@example.com"}],"externalId":"sp5mcwxpniqgz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpniqgz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55eeebb5-96f6-4e4d-a53c-6b8f96dcf7ea","externalId":"sp5mcwxpniqgz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.056Z","lastModified":"2026-12-24T19:52:52.056Z","location":"http://127.0.0.1:38545/scim/v2/Users/55eeebb5-96f6-4e4d-a53c-6b8f96dcf7ea"},"userName":"sp5mcwxpniqgz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpniqgz","active":true,"emails":[{"value":"sp5mcwxpniqgz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91b2d58e-08d1-43ef-a2c5-1abc16919b73","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.060Z","lastModified":"2026-12-24T19:52:52.060Z","location":"http://127.0.0.1:38545/scim/v2/Groups/91b2d58e-08d1-43ef-a2c5-1abc16919b73"},"displayName":"sp5mcwxpniqgz-ops"}'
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
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38545/scim/v2/Groups/91b2d58e-08d1-43ef-a2c5-1abc16919b73
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91b2d58e-08d1-43ef-a2c5-1abc16919b73","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.060Z","lastModified":"2026-12-24T19:52:52.060Z","location":"http://127.0.0.1:38545/scim/v2/Groups/91b2d58e-08d1-43ef-a2c5-1abc16919b73"},"displayName":"sp5mcwxpniqgz-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"55eeebb5-96f6-4e4d-a53c-6b8f96dcf7ea"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38545/scim/v2/Groups/91b2d58e-08d1-43ef-a2c5-1abc16919b73
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91b2d58e-08d1-43ef-a2c5-1abc16919b73","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.060Z","lastModified":"2026-12-24T19:52:52.104Z","location":"http://127.0.0.1:38545/scim/v2/Groups/91b2d58e-08d1-43ef-a2c5-1abc16919b73"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"55eeebb5-96f6-4e4d-a53c-6b8f96dcf7ea"}]}'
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
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38545/scim/v2/Groups/91b2d58e-08d1-43ef-a2c5-1abc16919b73
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91b2d58e-08d1-43ef-a2c5-1abc16919b73","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.060Z","lastModified":"2026-12-24T19:52:52.104Z","location":"http://127.0.0.1:38545/scim/v2/Groups/91b2d58e-08d1-43ef-a2c5-1abc16919b73"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"55eeebb5-96f6-4e4d-a53c-6b8f96dcf7ea"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt87btm-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.new-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d770c200-fa89-429a-8016-d27b6a905aec","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.774Z","lastModified":"2026-12-24T19:52:52.774Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d770c200-fa89-429a-8016-d27b6a905aec"},"displayName":"sp5mcwxt87btm-new"}'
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
      - rfc.meta.new-group
    url: http://127.0.0.1:38545/scim/v2/Groups/d770c200-fa89-429a-8016-d27b6a905aec
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d770c200-fa89-429a-8016-d27b6a905aec","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.774Z","lastModified":"2026-12-24T19:52:52.774Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d770c200-fa89-429a-8016-d27b6a905aec"},"displayName":"sp5mcwxt87btm-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx34cero","emails":[{"primary":true,"type":"work","value":"sp5mcwx34cero-new.mail@example.com"}],"externalId":"sp5mcwx34cero-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx34cero-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.new-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7dbf52c-14af-4620-bd41-b13bdf77695a","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.736Z","lastModified":"2026-12-24T19:52:52.736Z","location":"http://127.0.0.1:38545/scim/v2/Users/a7dbf52c-14af-4620-bd41-b13bdf77695a"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.new-user
    url: http://127.0.0.1:38545/scim/v2/Users/a7dbf52c-14af-4620-bd41-b13bdf77695a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7dbf52c-14af-4620-bd41-b13bdf77695a","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.736Z","lastModified":"2026-12-24T19:52:52.736Z","location":"http://127.0.0.1:38545/scim/v2/Users/a7dbf52c-14af-4620-bd41-b13bdf77695a"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5merha","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old.mail@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6959856-a8a0-4696-a46e-ade713252db6","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.272Z","lastModified":"2026-12-24T19:52:51.272Z","location":"http://127.0.0.1:38545/scim/v2/Users/f6959856-a8a0-4696-a46e-ade713252db6"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:38545/scim/v2/Users/f6959856-a8a0-4696-a46e-ade713252db6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6959856-a8a0-4696-a46e-ade713252db6","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.272Z","lastModified":"2026-12-24T19:52:51.272Z","location":"http://127.0.0.1:38545/scim/v2/Users/f6959856-a8a0-4696-a46e-ade713252db6"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx5merha-new","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old.mail@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:38545/scim/v2/Users/f6959856-a8a0-4696-a46e-ade713252db6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6959856-a8a0-4696-a46e-ade713252db6","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.272Z","lastModified":"2026-12-24T19:52:51.301Z","location":"http://127.0.0.1:38545/scim/v2/Users/f6959856-a8a0-4696-a46e-ade713252db6"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:38545/scim/v2/Users/f6959856-a8a0-4696-a46e-ade713252db6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6959856-a8a0-4696-a46e-ade713252db6","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.272Z","lastModified":"2026-12-24T19:52:51.301Z","location":"http://127.0.0.1:38545/scim/v2/Users/f6959856-a8a0-4696-a46e-ade713252db6"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx3i7q0d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i7q0d-new.mail@example.com"}],"externalId":"sp5mcwx3i7q0d-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i7q0d-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-location
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3c1fd2c-f533-4683-993d-ece8c231c604","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.785Z","lastModified":"2026-12-24T19:52:54.785Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3c1fd2c-f533-4683-993d-ece8c231c604"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-location
    url: http://127.0.0.1:38545/scim/v2/Users/f3c1fd2c-f533-4683-993d-ece8c231c604
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3c1fd2c-f533-4683-993d-ece8c231c604","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.785Z","lastModified":"2026-12-24T19:52:54.785Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3c1fd2c-f533-4683-993d-ece8c231c604"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-location
    url: http://127.0.0.1:38545/scim/v2/Users/f3c1fd2c-f533-4683-993d-ece8c231c604
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3c1fd2c-f533-4683-993d-ece8c231c604","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.785Z","lastModified":"2026-12-24T19:52:54.785Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3c1fd2c-f533-4683-993d-ece8c231c604"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4te7j0","emails":[{"primary":true,"type":"work","value":"sp5mcwx4te7j0-ada.mail@example.com"}],"externalId":"sp5mcwx4te7j0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4te7j0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.content-location
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2209a6d-bcb1-4239-8eac-123c56ee47b6","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.388Z","lastModified":"2026-12-24T19:53:03.388Z","location":"http://127.0.0.1:38545/scim/v2/Users/d2209a6d-bcb1-4239-8eac-123c56ee47b6"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.content-location
    url: http://127.0.0.1:38545/scim/v2/Users/d2209a6d-bcb1-4239-8eac-123c56ee47b6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2209a6d-bcb1-4239-8eac-123c56ee47b6","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.388Z","lastModified":"2026-12-24T19:53:03.388Z","location":"http://127.0.0.1:38545/scim/v2/Users/d2209a6d-bcb1-4239-8eac-123c56ee47b6"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmhj0lq","emails":[{"primary":true,"type":"work","value":"sp5mcwxmhj0lq-ada.mail@example.com"}],"externalId":"sp5mcwxmhj0lq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmhj0lq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.meta
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbc3bfd5-67d2-4df0-9d43-a00d7fb67efd","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.372Z","lastModified":"2026-12-24T19:53:03.372Z","location":"http://127.0.0.1:38545/scim/v2/Users/dbc3bfd5-67d2-4df0-9d43-a00d7fb67efd"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.meta
    url: http://127.0.0.1:38545/scim/v2/Users/dbc3bfd5-67d2-4df0-9d43-a00d7fb67efd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbc3bfd5-67d2-4df0-9d43-a00d7fb67efd","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.372Z","lastModified":"2026-12-24T19:53:03.372Z","location":"http://127.0.0.1:38545/scim/v2/Users/dbc3bfd5-67d2-4df0-9d43-a00d7fb67efd"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
