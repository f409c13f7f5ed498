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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4318971-7ca1-4e8b-a071-e888250c7d97","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.358Z","lastModified":"2026-12-24T19:52:36.358Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4318971-7ca1-4e8b-a071-e888250c7d97"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a4318971-7ca1-4e8b-a071-e888250c7d97
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4318971-7ca1-4e8b-a071-e888250c7d97","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.358Z","lastModified":"2026-12-24T19:52:36.358Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4318971-7ca1-4e8b-a071-e888250c7d97"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx774zzy-ops","members":[{"value":"a4318971-7ca1-4e8b-a071-e888250c7d97"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"35b866de-0891-41a9-82d3-e5b5528fd3a5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.376Z","lastModified":"2026-12-24T19:52:36.376Z","location":"http://127.0.0.1:38545/scim/v2/Groups/35b866de-0891-41a9-82d3-e5b5528fd3a5"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"a4318971-7ca1-4e8b-a071-e888250c7d97"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/35b866de-0891-41a9-82d3-e5b5528fd3a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"35b866de-0891-41a9-82d3-e5b5528fd3a5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.376Z","lastModified":"2026-12-24T19:52:36.376Z","location":"http://127.0.0.1:38545/scim/v2/Groups/35b866de-0891-41a9-82d3-e5b5528fd3a5"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"a4318971-7ca1-4e8b-a071-e888250c7d97"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/a4318971-7ca1-4e8b-a071-e888250c7d97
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a77f5f73-5a61-4820-b678-1971e8da865f","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.391Z","lastModified":"2026-12-24T19:52:36.391Z","location":"http://127.0.0.1:38545/scim/v2/Users/a77f5f73-5a61-4820-b678-1971e8da865f"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:38545/scim/v2/Groups/35b866de-0891-41a9-82d3-e5b5528fd3a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"35b866de-0891-41a9-82d3-e5b5528fd3a5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.376Z","lastModified":"2026-12-24T19:52:36.376Z","location":"http://127.0.0.1:38545/scim/v2/Groups/35b866de-0891-41a9-82d3-e5b5528fd3a5"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"a4318971-7ca1-4e8b-a071-e888250c7d97"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/a77f5f73-5a61-4820-b678-1971e8da865f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a77f5f73-5a61-4820-b678-1971e8da865f","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.391Z","lastModified":"2026-12-24T19:52:36.391Z","location":"http://127.0.0.1:38545/scim/v2/Users/a77f5f73-5a61-4820-b678-1971e8da865f"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3f3237-b9fa-4b6d-84a7-db33a87317b0","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.141Z","lastModified":"2026-12-24T19:52:41.141Z","location":"http://127.0.0.1:38545/scim/v2/Users/ed3f3237-b9fa-4b6d-84a7-db33a87317b0"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj4ufjg","emails":[{"primary":true,"type":"work","value":"sp5mcwxj4ufjg-ada.mail@example.com"}],"externalId":"sp5mcwxj4ufjg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"ed3f3237-b9fa-4b6d-84a7-db33a87317b0"}},"userName":"sp5mcwxj4ufjg-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a9ab6119-3e2b-4c96-a272-afb69a15bed7","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.160Z","lastModified":"2026-12-24T19:52:41.160Z","location":"http://127.0.0.1:38545/scim/v2/Users/a9ab6119-3e2b-4c96-a272-afb69a15bed7"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"ed3f3237-b9fa-4b6d-84a7-db33a87317b0"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/a9ab6119-3e2b-4c96-a272-afb69a15bed7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a9ab6119-3e2b-4c96-a272-afb69a15bed7","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.160Z","lastModified":"2026-12-24T19:52:41.160Z","location":"http://127.0.0.1:38545/scim/v2/Users/a9ab6119-3e2b-4c96-a272-afb69a15bed7"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"ed3f3237-b9fa-4b6d-84a7-db33a87317b0"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/ed3f3237-b9fa-4b6d-84a7-db33a87317b0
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
    url: http://127.0.0.1:38545/scim/v2/Users/a9ab6119-3e2b-4c96-a272-afb69a15bed7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a9ab6119-3e2b-4c96-a272-afb69a15bed7","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.160Z","lastModified":"2026-12-24T19:52:41.160Z","location":"http://127.0.0.1:38545/scim/v2/Users/a9ab6119-3e2b-4c96-a272-afb69a15bed7"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"ed3f3237-b9fa-4b6d-84a7-db33a87317b0"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68fe8c6d-0232-4ba5-9ef8-3fc920734af2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.223Z","lastModified":"2026-12-24T19:52:41.223Z","location":"http://127.0.0.1:38545/scim/v2/Groups/68fe8c6d-0232-4ba5-9ef8-3fc920734af2"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8kkyyy-outer","members":[{"type":"Group","value":"68fe8c6d-0232-4ba5-9ef8-3fc920734af2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b584ef39-116f-4777-afff-a9fee62ca5e2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.236Z","lastModified":"2026-12-24T19:52:41.236Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b584ef39-116f-4777-afff-a9fee62ca5e2"},"displayName":"sp5mcwx8kkyyy-outer","members":[{"value":"68fe8c6d-0232-4ba5-9ef8-3fc920734af2","type":"Group"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/b584ef39-116f-4777-afff-a9fee62ca5e2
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
    url: http://127.0.0.1:38545/scim/v2/Groups/68fe8c6d-0232-4ba5-9ef8-3fc920734af2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68fe8c6d-0232-4ba5-9ef8-3fc920734af2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.223Z","lastModified":"2026-12-24T19:52:41.223Z","location":"http://127.0.0.1:38545/scim/v2/Groups/68fe8c6d-0232-4ba5-9ef8-3fc920734af2"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
