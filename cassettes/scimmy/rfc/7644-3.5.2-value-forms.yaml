---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc6v41a","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6v41a-ada.mail@example.com"}],"externalId":"sp5mcwxc6v41a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc6v41a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f88e7575-14e2-4043-b911-88d3234c7931","externalId":"sp5mcwxc6v41a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:05.005Z","lastModified":"2026-12-24T22:35:05.005Z","location":"http://127.0.0.1:43367/scim/v2/Users/f88e7575-14e2-4043-b911-88d3234c7931"},"userName":"sp5mcwxc6v41a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6v41a","active":true,"emails":[{"value":"sp5mcwxc6v41a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc6v41a-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58bc5d18-27d6-4018-a71e-2b7d93afedbe","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.056Z","lastModified":"2026-12-24T22:35:05.056Z","location":"http://127.0.0.1:43367/scim/v2/Groups/58bc5d18-27d6-4018-a71e-2b7d93afedbe"},"displayName":"sp5mcwxc6v41a-ops"}'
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
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:43367/scim/v2/Groups/58bc5d18-27d6-4018-a71e-2b7d93afedbe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58bc5d18-27d6-4018-a71e-2b7d93afedbe","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.056Z","lastModified":"2026-12-24T22:35:05.056Z","location":"http://127.0.0.1:43367/scim/v2/Groups/58bc5d18-27d6-4018-a71e-2b7d93afedbe"},"displayName":"sp5mcwxc6v41a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"f88e7575-14e2-4043-b911-88d3234c7931"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:43367/scim/v2/Groups/58bc5d18-27d6-4018-a71e-2b7d93afedbe
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58bc5d18-27d6-4018-a71e-2b7d93afedbe","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.056Z","lastModified":"2026-12-24T22:35:05.144Z","location":"http://127.0.0.1:43367/scim/v2/Groups/58bc5d18-27d6-4018-a71e-2b7d93afedbe"},"displayName":"sp5mcwxc6v41a-ops","members":[{"value":"f88e7575-14e2-4043-b911-88d3234c7931"}]}'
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
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:43367/scim/v2/Groups/58bc5d18-27d6-4018-a71e-2b7d93afedbe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58bc5d18-27d6-4018-a71e-2b7d93afedbe","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.056Z","lastModified":"2026-12-24T22:35:05.144Z","location":"http://127.0.0.1:43367/scim/v2/Groups/58bc5d18-27d6-4018-a71e-2b7d93afedbe"},"displayName":"sp5mcwxc6v41a-ops","members":[{"value":"f88e7575-14e2-4043-b911-88d3234c7931"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxquf3j6","emails":[{"primary":true,"type":"work","value":"sp5mcwxquf3j6-ada.mail@example.com"}],"externalId":"sp5mcwxquf3j6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxquf3j6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d1432c9-326f-424f-902f-d11a10515eb0","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.433Z","lastModified":"2026-12-24T22:34:25.433Z","location":"http://127.0.0.1:43367/scim/v2/Users/9d1432c9-326f-424f-902f-d11a10515eb0"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":false,"emails":[{"value":"sp5mcwxquf3j6-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:43367/scim/v2/Users/9d1432c9-326f-424f-902f-d11a10515eb0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d1432c9-326f-424f-902f-d11a10515eb0","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.433Z","lastModified":"2026-12-24T22:34:25.433Z","location":"http://127.0.0.1:43367/scim/v2/Users/9d1432c9-326f-424f-902f-d11a10515eb0"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":false,"emails":[{"value":"sp5mcwxquf3j6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxquf3j6-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3c20d037-7da4-42c2-93c4-d60a1d146585","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.464Z","lastModified":"2026-12-24T22:34:25.464Z","location":"http://127.0.0.1:43367/scim/v2/Groups/3c20d037-7da4-42c2-93c4-d60a1d146585"},"displayName":"sp5mcwxquf3j6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"9d1432c9-326f-424f-902f-d11a10515eb0"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:43367/scim/v2/Groups/3c20d037-7da4-42c2-93c4-d60a1d146585
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3c20d037-7da4-42c2-93c4-d60a1d146585","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.464Z","lastModified":"2026-12-24T22:34:25.488Z","location":"http://127.0.0.1:43367/scim/v2/Groups/3c20d037-7da4-42c2-93c4-d60a1d146585"},"displayName":"sp5mcwxquf3j6-ops","members":[{"value":"9d1432c9-326f-424f-902f-d11a10515eb0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"active","value":true}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:43367/scim/v2/Users/9d1432c9-326f-424f-902f-d11a10515eb0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d1432c9-326f-424f-902f-d11a10515eb0","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.433Z","lastModified":"2026-12-24T22:34:25.502Z","location":"http://127.0.0.1:43367/scim/v2/Users/9d1432c9-326f-424f-902f-d11a10515eb0"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":true,"emails":[{"value":"sp5mcwxquf3j6-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:43367/scim/v2/Groups/3c20d037-7da4-42c2-93c4-d60a1d146585
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3c20d037-7da4-42c2-93c4-d60a1d146585","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.464Z","lastModified":"2026-12-24T22:34:25.488Z","location":"http://127.0.0.1:43367/scim/v2/Groups/3c20d037-7da4-42c2-93c4-d60a1d146585"},"displayName":"sp5mcwxquf3j6-ops","members":[{"value":"9d1432c9-326f-424f-902f-d11a10515eb0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxoekow","emails":[{"primary":true,"type":"work","value":"sp5mcwxxoekow-ada.mail@example.com"}],"externalId":"sp5mcwxxoekow-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"},"userName":"sp5mcwxxoekow-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-path-keeps-parts
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"52e98a1c-59a2-45c3-81ac-d674d497486c","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.851Z","lastModified":"2026-12-24T22:34:41.851Z","location":"http://127.0.0.1:43367/scim/v2/Users/52e98a1c-59a2-45c3-81ac-d674d497486c"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"}}'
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
      - rfc.patch.add-without-path-keeps-parts
    url: http://127.0.0.1:43367/scim/v2/Users/52e98a1c-59a2-45c3-81ac-d674d497486c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"52e98a1c-59a2-45c3-81ac-d674d497486c","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.851Z","lastModified":"2026-12-24T22:34:41.851Z","location":"http://127.0.0.1:43367/scim/v2/Users/52e98a1c-59a2-45c3-81ac-d674d497486c"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"name":{"familyName":"lovelace"},"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-path-keeps-parts
    url: http://127.0.0.1:43367/scim/v2/Users/52e98a1c-59a2-45c3-81ac-d674d497486c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"52e98a1c-59a2-45c3-81ac-d674d497486c","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.851Z","lastModified":"2026-12-24T22:34:41.899Z","location":"http://127.0.0.1:43367/scim/v2/Users/52e98a1c-59a2-45c3-81ac-d674d497486c"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71","department":"research"}}'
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
      - rfc.patch.add-without-path-keeps-parts
    url: http://127.0.0.1:43367/scim/v2/Users/52e98a1c-59a2-45c3-81ac-d674d497486c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"52e98a1c-59a2-45c3-81ac-d674d497486c","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.851Z","lastModified":"2026-12-24T22:34:41.899Z","location":"http://127.0.0.1:43367/scim/v2/Users/52e98a1c-59a2-45c3-81ac-d674d497486c"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcds2l6","emails":[{"primary":true,"type":"work","value":"sp5mcwxcds2l6-ada.mail@example.com"}],"externalId":"sp5mcwxcds2l6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcds2l6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate-among-others
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b917aa9f-d019-496b-b7dc-ec3ecacc79ad","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.721Z","lastModified":"2026-12-24T22:34:18.721Z","location":"http://127.0.0.1:43367/scim/v2/Users/b917aa9f-d019-496b-b7dc-ec3ecacc79ad"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcds2l6","active":true,"emails":[{"value":"sp5mcwxcds2l6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false,"displayName":"former
      sp5mcwxcds2l6"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate-among-others
    url: http://127.0.0.1:43367/scim/v2/Users/b917aa9f-d019-496b-b7dc-ec3ecacc79ad
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b917aa9f-d019-496b-b7dc-ec3ecacc79ad","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.721Z","lastModified":"2026-12-24T22:34:18.758Z","location":"http://127.0.0.1:43367/scim/v2/Users/b917aa9f-d019-496b-b7dc-ec3ecacc79ad"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"former
      sp5mcwxcds2l6","active":false,"emails":[{"value":"sp5mcwxcds2l6-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate-among-others
    url: http://127.0.0.1:43367/scim/v2/Users/b917aa9f-d019-496b-b7dc-ec3ecacc79ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b917aa9f-d019-496b-b7dc-ec3ecacc79ad","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.721Z","lastModified":"2026-12-24T22:34:18.758Z","location":"http://127.0.0.1:43367/scim/v2/Users/b917aa9f-d019-496b-b7dc-ec3ecacc79ad"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"former
      sp5mcwxcds2l6","active":false,"emails":[{"value":"sp5mcwxcds2l6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx16y9c","emails":[{"type":"home","value":"sp5mcwxx16y9c-home@example.com"},{"primary":true,"type":"work","value":"sp5mcwxx16y9c-ada.mail@example.com"}],"externalId":"sp5mcwxx16y9c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx16y9c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-boolean
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b1f686b-ee45-400b-8c18-2d09d937b559","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.606Z","lastModified":"2026-12-24T22:34:33.606Z","location":"http://127.0.0.1:43367/scim/v2/Users/9b1f686b-ee45-400b-8c18-2d09d937b559"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.filter-with-boolean
    url: http://127.0.0.1:43367/scim/v2/Users/9b1f686b-ee45-400b-8c18-2d09d937b559
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b1f686b-ee45-400b-8c18-2d09d937b559","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.606Z","lastModified":"2026-12-24T22:34:33.606Z","location":"http://127.0.0.1:43367/scim/v2/Users/9b1f686b-ee45-400b-8c18-2d09d937b559"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[primary
      eq true].value","value":"sp5mcwxx16y9c-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-boolean
    url: http://127.0.0.1:43367/scim/v2/Users/9b1f686b-ee45-400b-8c18-2d09d937b559
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b1f686b-ee45-400b-8c18-2d09d937b559","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.606Z","lastModified":"2026-12-24T22:34:33.684Z","location":"http://127.0.0.1:43367/scim/v2/Users/9b1f686b-ee45-400b-8c18-2d09d937b559"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-new@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.filter-with-boolean
    url: http://127.0.0.1:43367/scim/v2/Users/9b1f686b-ee45-400b-8c18-2d09d937b559
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b1f686b-ee45-400b-8c18-2d09d937b559","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.606Z","lastModified":"2026-12-24T22:34:33.684Z","location":"http://127.0.0.1:43367/scim/v2/Users/9b1f686b-ee45-400b-8c18-2d09d937b559"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"home"}],"displayName":"Ada
      Quill sp5mcwxjwfdge","emails":[{"primary":true,"type":"work","value":"sp5mcwxjwfdge-ada.mail@example.com"}],"externalId":"sp5mcwxjwfdge-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjwfdge-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-ne
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82f073f4-bf14-464c-99d5-bf47e2aeca6b","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.926Z","lastModified":"2026-12-24T22:35:11.926Z","location":"http://127.0.0.1:43367/scim/v2/Users/82f073f4-bf14-464c-99d5-bf47e2aeca6b"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"home"}]}'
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
      - rfc.patch.filter-with-ne
    url: http://127.0.0.1:43367/scim/v2/Users/82f073f4-bf14-464c-99d5-bf47e2aeca6b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82f073f4-bf14-464c-99d5-bf47e2aeca6b","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.926Z","lastModified":"2026-12-24T22:35:11.926Z","location":"http://127.0.0.1:43367/scim/v2/Users/82f073f4-bf14-464c-99d5-bf47e2aeca6b"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"addresses[locality
      ne \"leeds\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-ne
    url: http://127.0.0.1:43367/scim/v2/Users/82f073f4-bf14-464c-99d5-bf47e2aeca6b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82f073f4-bf14-464c-99d5-bf47e2aeca6b","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.926Z","lastModified":"2026-12-24T22:35:11.954Z","location":"http://127.0.0.1:43367/scim/v2/Users/82f073f4-bf14-464c-99d5-bf47e2aeca6b"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.filter-with-ne
    url: http://127.0.0.1:43367/scim/v2/Users/82f073f4-bf14-464c-99d5-bf47e2aeca6b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82f073f4-bf14-464c-99d5-bf47e2aeca6b","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.926Z","lastModified":"2026-12-24T22:35:11.954Z","location":"http://127.0.0.1:43367/scim/v2/Users/82f073f4-bf14-464c-99d5-bf47e2aeca6b"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7pcwjc-ops","externalId":" sp5mcwx7pcwjc-old ","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-external-id-spaces
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"205ab57c-244f-47d3-b4b0-f869a38f28cc","externalId":"
      sp5mcwx7pcwjc-old ","meta":{"resourceType":"Group","created":"2026-12-24T22:34:27.570Z","lastModified":"2026-12-24T22:34:27.570Z","location":"http://127.0.0.1:43367/scim/v2/Groups/205ab57c-244f-47d3-b4b0-f869a38f28cc"},"displayName":"sp5mcwx7pcwjc-ops"}'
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
      - rfc.patch.group-external-id-spaces
    url: http://127.0.0.1:43367/scim/v2/Groups/205ab57c-244f-47d3-b4b0-f869a38f28cc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"205ab57c-244f-47d3-b4b0-f869a38f28cc","externalId":"
      sp5mcwx7pcwjc-old ","meta":{"resourceType":"Group","created":"2026-12-24T22:34:27.570Z","lastModified":"2026-12-24T22:34:27.570Z","location":"http://127.0.0.1:43367/scim/v2/Groups/205ab57c-244f-47d3-b4b0-f869a38f28cc"},"displayName":"sp5mcwx7pcwjc-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"externalId","value":"
      sp5mcwx7pcwjc-new "}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-external-id-spaces
    url: http://127.0.0.1:43367/scim/v2/Groups/205ab57c-244f-47d3-b4b0-f869a38f28cc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"205ab57c-244f-47d3-b4b0-f869a38f28cc","externalId":"
      sp5mcwx7pcwjc-new ","meta":{"resourceType":"Group","created":"2026-12-24T22:34:27.570Z","lastModified":"2026-12-24T22:34:27.593Z","location":"http://127.0.0.1:43367/scim/v2/Groups/205ab57c-244f-47d3-b4b0-f869a38f28cc"},"displayName":"sp5mcwx7pcwjc-ops"}'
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
      - rfc.patch.group-external-id-spaces
    url: http://127.0.0.1:43367/scim/v2/Groups/205ab57c-244f-47d3-b4b0-f869a38f28cc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"205ab57c-244f-47d3-b4b0-f869a38f28cc","externalId":"
      sp5mcwx7pcwjc-new ","meta":{"resourceType":"Group","created":"2026-12-24T22:34:27.570Z","lastModified":"2026-12-24T22:34:27.593Z","location":"http://127.0.0.1:43367/scim/v2/Groups/205ab57c-244f-47d3-b4b0-f869a38f28cc"},"displayName":"sp5mcwx7pcwjc-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaaggr3","emails":[{"primary":true,"type":"work","value":"sp5mcwxaaggr3-ada.mail@example.com"},{"type":"home","value":"sp5mcwxaaggr3-home@example.com"}],"externalId":"sp5mcwxaaggr3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaaggr3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-emails
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe11087d-b919-4a2b-b62b-5d9230fe04e1","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.052Z","lastModified":"2026-12-24T22:34:34.052Z","location":"http://127.0.0.1:43367/scim/v2/Users/fe11087d-b919-4a2b-b62b-5d9230fe04e1"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true,"emails":[{"value":"sp5mcwxaaggr3-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxaaggr3-home@example.com","type":"home"}]}'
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
      - rfc.patch.remove-all-emails
    url: http://127.0.0.1:43367/scim/v2/Users/fe11087d-b919-4a2b-b62b-5d9230fe04e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe11087d-b919-4a2b-b62b-5d9230fe04e1","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.052Z","lastModified":"2026-12-24T22:34:34.052Z","location":"http://127.0.0.1:43367/scim/v2/Users/fe11087d-b919-4a2b-b62b-5d9230fe04e1"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true,"emails":[{"value":"sp5mcwxaaggr3-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxaaggr3-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-emails
    url: http://127.0.0.1:43367/scim/v2/Users/fe11087d-b919-4a2b-b62b-5d9230fe04e1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe11087d-b919-4a2b-b62b-5d9230fe04e1","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.052Z","lastModified":"2026-12-24T22:34:34.097Z","location":"http://127.0.0.1:43367/scim/v2/Users/fe11087d-b919-4a2b-b62b-5d9230fe04e1"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true}'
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
      - rfc.patch.remove-all-emails
    url: http://127.0.0.1:43367/scim/v2/Users/fe11087d-b919-4a2b-b62b-5d9230fe04e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe11087d-b919-4a2b-b62b-5d9230fe04e1","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.052Z","lastModified":"2026-12-24T22:34:34.097Z","location":"http://127.0.0.1:43367/scim/v2/Users/fe11087d-b919-4a2b-b62b-5d9230fe04e1"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxp0otke","emails":[{"primary":true,"type":"work","value":"sp5mcwxp0otke-ada.mail@example.com"}],"externalId":"sp5mcwxp0otke-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxp0otke-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-with-null
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d9ab08f-083e-4bc7-b3d5-51f13d860acf","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.840Z","lastModified":"2026-12-24T22:34:33.840Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d9ab08f-083e-4bc7-b3d5-51f13d860acf"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","title":"engineer","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-with-null
    url: http://127.0.0.1:43367/scim/v2/Users/7d9ab08f-083e-4bc7-b3d5-51f13d860acf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d9ab08f-083e-4bc7-b3d5-51f13d860acf","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.840Z","lastModified":"2026-12-24T22:34:33.840Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d9ab08f-083e-4bc7-b3d5-51f13d860acf"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","title":"engineer","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"title","value":null}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-with-null
    url: http://127.0.0.1:43367/scim/v2/Users/7d9ab08f-083e-4bc7-b3d5-51f13d860acf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d9ab08f-083e-4bc7-b3d5-51f13d860acf","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.840Z","lastModified":"2026-12-24T22:34:33.934Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d9ab08f-083e-4bc7-b3d5-51f13d860acf"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-with-null
    url: http://127.0.0.1:43367/scim/v2/Users/7d9ab08f-083e-4bc7-b3d5-51f13d860acf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d9ab08f-083e-4bc7-b3d5-51f13d860acf","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.840Z","lastModified":"2026-12-24T22:34:33.934Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d9ab08f-083e-4bc7-b3d5-51f13d860acf"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
