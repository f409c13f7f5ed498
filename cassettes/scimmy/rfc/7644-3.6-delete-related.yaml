---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx774zzy","emails":[{"primary":true,"type":"work","value":"sp5mcwx774zzy-ada@example.com"}],"externalId":"sp5mcwx774zzy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"treasurer","userName":"sp5mcwx774zzy-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f4a5736-d490-4fa8-ae77-8357b9dd7d6e","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.716Z","lastModified":"2026-12-20T06:50:34.716Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f4a5736-d490-4fa8-ae77-8357b9dd7d6e"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx774zzy","title":"treasurer","active":true,"emails":[{"value":"sp5mcwx774zzy-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f4a5736-d490-4fa8-ae77-8357b9dd7d6e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f4a5736-d490-4fa8-ae77-8357b9dd7d6e","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.716Z","lastModified":"2026-12-20T06:50:34.716Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f4a5736-d490-4fa8-ae77-8357b9dd7d6e"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx774zzy","title":"treasurer","active":true,"emails":[{"value":"sp5mcwx774zzy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx774zzy-ops","members":[{"value":"4f4a5736-d490-4fa8-ae77-8357b9dd7d6e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e6966eb0-9500-46c8-ae14-2184604eb67b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.764Z","lastModified":"2026-12-20T06:50:34.764Z","location":"http://127.0.0.1:37045/scim/v2/Groups/e6966eb0-9500-46c8-ae14-2184604eb67b"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"4f4a5736-d490-4fa8-ae77-8357b9dd7d6e"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/e6966eb0-9500-46c8-ae14-2184604eb67b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e6966eb0-9500-46c8-ae14-2184604eb67b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.764Z","lastModified":"2026-12-20T06:50:34.764Z","location":"http://127.0.0.1:37045/scim/v2/Groups/e6966eb0-9500-46c8-ae14-2184604eb67b"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"4f4a5736-d490-4fa8-ae77-8357b9dd7d6e"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f4a5736-d490-4fa8-ae77-8357b9dd7d6e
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
    body: '{"active":true,"displayName":"Heir Quill sp5mcwx774zzy","emails":[{"primary":true,"type":"work","value":"sp5mcwx774zzy-heir@example.com"}],"externalId":"sp5mcwx774zzy-heir-ext","name":{"familyName":"Quill","givenName":"Heir"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx774zzy-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3902e44-a942-450c-bd88-9a7ff4c7af6b","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.850Z","lastModified":"2026-12-20T06:50:34.850Z","location":"http://127.0.0.1:37045/scim/v2/Users/e3902e44-a942-450c-bd88-9a7ff4c7af6b"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwx774zzy","active":true,"emails":[{"value":"sp5mcwx774zzy-heir@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/e6966eb0-9500-46c8-ae14-2184604eb67b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e6966eb0-9500-46c8-ae14-2184604eb67b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.764Z","lastModified":"2026-12-20T06:50:34.764Z","location":"http://127.0.0.1:37045/scim/v2/Groups/e6966eb0-9500-46c8-ae14-2184604eb67b"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"4f4a5736-d490-4fa8-ae77-8357b9dd7d6e"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/e3902e44-a942-450c-bd88-9a7ff4c7af6b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3902e44-a942-450c-bd88-9a7ff4c7af6b","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.850Z","lastModified":"2026-12-20T06:50:34.850Z","location":"http://127.0.0.1:37045/scim/v2/Users/e3902e44-a942-450c-bd88-9a7ff4c7af6b"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwx774zzy","active":true,"emails":[{"value":"sp5mcwx774zzy-heir@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxj4ufjg","emails":[{"primary":true,"type":"work","value":"sp5mcwxj4ufjg-boss@example.com"}],"externalId":"sp5mcwxj4ufjg-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj4ufjg-boss@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48e5860-cabc-4968-b583-dc40d3351535","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.676Z","lastModified":"2026-12-20T06:50:36.676Z","location":"http://127.0.0.1:37045/scim/v2/Users/b48e5860-cabc-4968-b583-dc40d3351535"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj4ufjg","emails":[{"primary":true,"type":"work","value":"sp5mcwxj4ufjg-ada@example.com"}],"externalId":"sp5mcwxj4ufjg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"b48e5860-cabc-4968-b583-dc40d3351535"}},"userName":"sp5mcwxj4ufjg-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"60e7a339-e318-4618-aaf6-23a75ffb7981","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.750Z","lastModified":"2026-12-20T06:50:36.750Z","location":"http://127.0.0.1:37045/scim/v2/Users/60e7a339-e318-4618-aaf6-23a75ffb7981"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"b48e5860-cabc-4968-b583-dc40d3351535"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/60e7a339-e318-4618-aaf6-23a75ffb7981
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"60e7a339-e318-4618-aaf6-23a75ffb7981","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.750Z","lastModified":"2026-12-20T06:50:36.750Z","location":"http://127.0.0.1:37045/scim/v2/Users/60e7a339-e318-4618-aaf6-23a75ffb7981"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"b48e5860-cabc-4968-b583-dc40d3351535"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b48e5860-cabc-4968-b583-dc40d3351535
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
    url: http://127.0.0.1:37045/scim/v2/Users/60e7a339-e318-4618-aaf6-23a75ffb7981
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"60e7a339-e318-4618-aaf6-23a75ffb7981","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.750Z","lastModified":"2026-12-20T06:50:36.750Z","location":"http://127.0.0.1:37045/scim/v2/Users/60e7a339-e318-4618-aaf6-23a75ffb7981"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"b48e5860-cabc-4968-b583-dc40d3351535"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bef351dd-da22-4838-8b5f-18dda3fe7f82","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.776Z","lastModified":"2026-12-20T06:50:35.776Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bef351dd-da22-4838-8b5f-18dda3fe7f82"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8kkyyy-outer","members":[{"type":"Group","value":"bef351dd-da22-4838-8b5f-18dda3fe7f82"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e446810-a1d4-4b48-91a4-416b902f6c60","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.825Z","lastModified":"2026-12-20T06:50:35.825Z","location":"http://127.0.0.1:37045/scim/v2/Groups/5e446810-a1d4-4b48-91a4-416b902f6c60"},"displayName":"sp5mcwx8kkyyy-outer","members":[{"value":"bef351dd-da22-4838-8b5f-18dda3fe7f82","type":"Group"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/5e446810-a1d4-4b48-91a4-416b902f6c60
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bef351dd-da22-4838-8b5f-18dda3fe7f82
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bef351dd-da22-4838-8b5f-18dda3fe7f82","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.776Z","lastModified":"2026-12-20T06:50:35.776Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bef351dd-da22-4838-8b5f-18dda3fe7f82"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
