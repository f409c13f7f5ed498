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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a0d84d7-39c0-4d79-aa41-8f6fff052d83","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.509Z","lastModified":"2026-12-24T20:43:29.509Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a0d84d7-39c0-4d79-aa41-8f6fff052d83"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/1a0d84d7-39c0-4d79-aa41-8f6fff052d83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a0d84d7-39c0-4d79-aa41-8f6fff052d83","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.509Z","lastModified":"2026-12-24T20:43:29.509Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a0d84d7-39c0-4d79-aa41-8f6fff052d83"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx774zzy-ops","members":[{"value":"1a0d84d7-39c0-4d79-aa41-8f6fff052d83"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"20a08056-7358-4f9f-9f1b-9bb5e6b21825","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.516Z","lastModified":"2026-12-24T20:43:29.516Z","location":"http://127.0.0.1:37625/scim/v2/Groups/20a08056-7358-4f9f-9f1b-9bb5e6b21825"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"1a0d84d7-39c0-4d79-aa41-8f6fff052d83"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/20a08056-7358-4f9f-9f1b-9bb5e6b21825
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"20a08056-7358-4f9f-9f1b-9bb5e6b21825","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.516Z","lastModified":"2026-12-24T20:43:29.516Z","location":"http://127.0.0.1:37625/scim/v2/Groups/20a08056-7358-4f9f-9f1b-9bb5e6b21825"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"1a0d84d7-39c0-4d79-aa41-8f6fff052d83"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1a0d84d7-39c0-4d79-aa41-8f6fff052d83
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b12d1e0a-a129-49ed-afdf-d720ecf784d5","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.519Z","lastModified":"2026-12-24T20:43:29.519Z","location":"http://127.0.0.1:37625/scim/v2/Users/b12d1e0a-a129-49ed-afdf-d720ecf784d5"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:37625/scim/v2/Groups/20a08056-7358-4f9f-9f1b-9bb5e6b21825
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"20a08056-7358-4f9f-9f1b-9bb5e6b21825","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.516Z","lastModified":"2026-12-24T20:43:29.516Z","location":"http://127.0.0.1:37625/scim/v2/Groups/20a08056-7358-4f9f-9f1b-9bb5e6b21825"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"1a0d84d7-39c0-4d79-aa41-8f6fff052d83"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/b12d1e0a-a129-49ed-afdf-d720ecf784d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b12d1e0a-a129-49ed-afdf-d720ecf784d5","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.519Z","lastModified":"2026-12-24T20:43:29.519Z","location":"http://127.0.0.1:37625/scim/v2/Users/b12d1e0a-a129-49ed-afdf-d720ecf784d5"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a2d8a11-7b72-44c7-bee2-140f8def0974","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.565Z","lastModified":"2026-12-24T20:43:31.565Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a2d8a11-7b72-44c7-bee2-140f8def0974"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj4ufjg","emails":[{"primary":true,"type":"work","value":"sp5mcwxj4ufjg-ada.mail@example.com"}],"externalId":"sp5mcwxj4ufjg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1a2d8a11-7b72-44c7-bee2-140f8def0974"}},"userName":"sp5mcwxj4ufjg-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"217c60e8-bff3-43b9-a320-fd2b7047e715","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.567Z","lastModified":"2026-12-24T20:43:31.567Z","location":"http://127.0.0.1:37625/scim/v2/Users/217c60e8-bff3-43b9-a320-fd2b7047e715"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1a2d8a11-7b72-44c7-bee2-140f8def0974"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/217c60e8-bff3-43b9-a320-fd2b7047e715
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"217c60e8-bff3-43b9-a320-fd2b7047e715","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.567Z","lastModified":"2026-12-24T20:43:31.567Z","location":"http://127.0.0.1:37625/scim/v2/Users/217c60e8-bff3-43b9-a320-fd2b7047e715"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1a2d8a11-7b72-44c7-bee2-140f8def0974"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1a2d8a11-7b72-44c7-bee2-140f8def0974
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
    url: http://127.0.0.1:37625/scim/v2/Users/217c60e8-bff3-43b9-a320-fd2b7047e715
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"217c60e8-bff3-43b9-a320-fd2b7047e715","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.567Z","lastModified":"2026-12-24T20:43:31.567Z","location":"http://127.0.0.1:37625/scim/v2/Users/217c60e8-bff3-43b9-a320-fd2b7047e715"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1a2d8a11-7b72-44c7-bee2-140f8def0974"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"922040c0-6a35-437f-8dc2-5beda14789b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.590Z","lastModified":"2026-12-24T20:43:31.590Z","location":"http://127.0.0.1:37625/scim/v2/Groups/922040c0-6a35-437f-8dc2-5beda14789b2"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8kkyyy-outer","members":[{"type":"Group","value":"922040c0-6a35-437f-8dc2-5beda14789b2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"25e5750d-ca9b-4483-8fe6-44138c9711ff","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.595Z","lastModified":"2026-12-24T20:43:31.595Z","location":"http://127.0.0.1:37625/scim/v2/Groups/25e5750d-ca9b-4483-8fe6-44138c9711ff"},"displayName":"sp5mcwx8kkyyy-outer","members":[{"value":"922040c0-6a35-437f-8dc2-5beda14789b2","type":"Group"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/25e5750d-ca9b-4483-8fe6-44138c9711ff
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
    url: http://127.0.0.1:37625/scim/v2/Groups/922040c0-6a35-437f-8dc2-5beda14789b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"922040c0-6a35-437f-8dc2-5beda14789b2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.590Z","lastModified":"2026-12-24T20:43:31.590Z","location":"http://127.0.0.1:37625/scim/v2/Groups/922040c0-6a35-437f-8dc2-5beda14789b2"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
