---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx774zzy","emails":[{"primary":true,"type":"work","value":"sp5mcwx774zzy-ada.mail@example.com"}],"externalId":"sp5mcwx774zzy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"treasurer","userName":"sp5mcwx774zzy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.heir-starts-afresh
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"204157a3-bda5-4fb1-ad51-af7a5b4908a7","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.616Z","lastModified":"2026-12-24T22:34:14.616Z","location":"http://127.0.0.1:43367/scim/v2/Users/204157a3-bda5-4fb1-ad51-af7a5b4908a7"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx774zzy","title":"treasurer","active":true,"emails":[{"value":"sp5mcwx774zzy-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.heir-starts-afresh
    url: http://127.0.0.1:43367/scim/v2/Users/204157a3-bda5-4fb1-ad51-af7a5b4908a7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"204157a3-bda5-4fb1-ad51-af7a5b4908a7","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.616Z","lastModified":"2026-12-24T22:34:14.616Z","location":"http://127.0.0.1:43367/scim/v2/Users/204157a3-bda5-4fb1-ad51-af7a5b4908a7"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx774zzy","title":"treasurer","active":true,"emails":[{"value":"sp5mcwx774zzy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx774zzy-ops","members":[{"value":"204157a3-bda5-4fb1-ad51-af7a5b4908a7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.heir-starts-afresh
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"75da73c8-59b7-401f-9f4f-6bc3d09a7c7c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.679Z","lastModified":"2026-12-24T22:34:14.679Z","location":"http://127.0.0.1:43367/scim/v2/Groups/75da73c8-59b7-401f-9f4f-6bc3d09a7c7c"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"204157a3-bda5-4fb1-ad51-af7a5b4908a7"}]}'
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
      - rfc.delete.heir-starts-afresh
    url: http://127.0.0.1:43367/scim/v2/Groups/75da73c8-59b7-401f-9f4f-6bc3d09a7c7c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"75da73c8-59b7-401f-9f4f-6bc3d09a7c7c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.679Z","lastModified":"2026-12-24T22:34:14.679Z","location":"http://127.0.0.1:43367/scim/v2/Groups/75da73c8-59b7-401f-9f4f-6bc3d09a7c7c"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"204157a3-bda5-4fb1-ad51-af7a5b4908a7"}]}'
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
      - rfc.delete.heir-starts-afresh
    url: http://127.0.0.1:43367/scim/v2/Users/204157a3-bda5-4fb1-ad51-af7a5b4908a7
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Heir Quill sp5mcwx774zzy","emails":[{"primary":true,"type":"work","value":"sp5mcwx774zzy-heir.mail@example.com"}],"externalId":"sp5mcwx774zzy-heir-ext","name":{"familyName":"Quill","givenName":"Heir"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx774zzy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.heir-starts-afresh
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2acaa1fe-afc4-4947-a6a6-27f71884cbd6","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.748Z","lastModified":"2026-12-24T22:34:14.748Z","location":"http://127.0.0.1:43367/scim/v2/Users/2acaa1fe-afc4-4947-a6a6-27f71884cbd6"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwx774zzy","active":true,"emails":[{"value":"sp5mcwx774zzy-heir.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.heir-starts-afresh
    url: http://127.0.0.1:43367/scim/v2/Groups/75da73c8-59b7-401f-9f4f-6bc3d09a7c7c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"75da73c8-59b7-401f-9f4f-6bc3d09a7c7c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:14.679Z","lastModified":"2026-12-24T22:34:14.679Z","location":"http://127.0.0.1:43367/scim/v2/Groups/75da73c8-59b7-401f-9f4f-6bc3d09a7c7c"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"204157a3-bda5-4fb1-ad51-af7a5b4908a7"}]}'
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
      - rfc.delete.heir-starts-afresh
    url: http://127.0.0.1:43367/scim/v2/Users/2acaa1fe-afc4-4947-a6a6-27f71884cbd6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2acaa1fe-afc4-4947-a6a6-27f71884cbd6","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:14.748Z","lastModified":"2026-12-24T22:34:14.748Z","location":"http://127.0.0.1:43367/scim/v2/Users/2acaa1fe-afc4-4947-a6a6-27f71884cbd6"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwx774zzy","active":true,"emails":[{"value":"sp5mcwx774zzy-heir.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxj4ufjg","emails":[{"primary":true,"type":"work","value":"sp5mcwxj4ufjg-boss.mail@example.com"}],"externalId":"sp5mcwxj4ufjg-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj4ufjg-boss@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.manager-keeps-reports
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7236dbe4-532a-4903-a65d-10478ef40a4c","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.312Z","lastModified":"2026-12-24T22:34:29.312Z","location":"http://127.0.0.1:43367/scim/v2/Users/7236dbe4-532a-4903-a65d-10478ef40a4c"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj4ufjg","emails":[{"primary":true,"type":"work","value":"sp5mcwxj4ufjg-ada.mail@example.com"}],"externalId":"sp5mcwxj4ufjg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7236dbe4-532a-4903-a65d-10478ef40a4c"}},"userName":"sp5mcwxj4ufjg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.manager-keeps-reports
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5592cf54-d7fa-4aca-987d-6a7cf8906ca9","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.360Z","lastModified":"2026-12-24T22:34:29.360Z","location":"http://127.0.0.1:43367/scim/v2/Users/5592cf54-d7fa-4aca-987d-6a7cf8906ca9"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7236dbe4-532a-4903-a65d-10478ef40a4c"}}}'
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
      - rfc.delete.manager-keeps-reports
    url: http://127.0.0.1:43367/scim/v2/Users/5592cf54-d7fa-4aca-987d-6a7cf8906ca9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5592cf54-d7fa-4aca-987d-6a7cf8906ca9","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.360Z","lastModified":"2026-12-24T22:34:29.360Z","location":"http://127.0.0.1:43367/scim/v2/Users/5592cf54-d7fa-4aca-987d-6a7cf8906ca9"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7236dbe4-532a-4903-a65d-10478ef40a4c"}}}'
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
      - rfc.delete.manager-keeps-reports
    url: http://127.0.0.1:43367/scim/v2/Users/7236dbe4-532a-4903-a65d-10478ef40a4c
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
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
      - rfc.delete.manager-keeps-reports
    url: http://127.0.0.1:43367/scim/v2/Users/5592cf54-d7fa-4aca-987d-6a7cf8906ca9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5592cf54-d7fa-4aca-987d-6a7cf8906ca9","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.360Z","lastModified":"2026-12-24T22:34:29.360Z","location":"http://127.0.0.1:43367/scim/v2/Users/5592cf54-d7fa-4aca-987d-6a7cf8906ca9"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7236dbe4-532a-4903-a65d-10478ef40a4c"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8kkyyy-inner","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.outer-keeps-inner
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5fde0b54-368f-45c9-a4a6-0b18edf17c6e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:29.480Z","lastModified":"2026-12-24T22:34:29.480Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5fde0b54-368f-45c9-a4a6-0b18edf17c6e"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8kkyyy-outer","members":[{"type":"Group","value":"5fde0b54-368f-45c9-a4a6-0b18edf17c6e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.outer-keeps-inner
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1f18ac37-8b97-44cc-972a-525081e36fe8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:29.545Z","lastModified":"2026-12-24T22:34:29.545Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1f18ac37-8b97-44cc-972a-525081e36fe8"},"displayName":"sp5mcwx8kkyyy-outer","members":[{"value":"5fde0b54-368f-45c9-a4a6-0b18edf17c6e","type":"Group"}]}'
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
      - rfc.delete.outer-keeps-inner
    url: http://127.0.0.1:43367/scim/v2/Groups/1f18ac37-8b97-44cc-972a-525081e36fe8
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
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
      - rfc.delete.outer-keeps-inner
    url: http://127.0.0.1:43367/scim/v2/Groups/5fde0b54-368f-45c9-a4a6-0b18edf17c6e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5fde0b54-368f-45c9-a4a6-0b18edf17c6e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:29.480Z","lastModified":"2026-12-24T22:34:29.480Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5fde0b54-368f-45c9-a4a6-0b18edf17c6e"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
