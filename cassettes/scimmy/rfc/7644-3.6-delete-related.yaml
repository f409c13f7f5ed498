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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5687b65a-68cd-434b-9dd2-a482a7f5d44c","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.704Z","lastModified":"2026-12-20T06:34:39.704Z","location":"http://127.0.0.1:38319/scim/v2/Users/5687b65a-68cd-434b-9dd2-a482a7f5d44c"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5687b65a-68cd-434b-9dd2-a482a7f5d44c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5687b65a-68cd-434b-9dd2-a482a7f5d44c","externalId":"sp5mcwx774zzy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.704Z","lastModified":"2026-12-20T06:34:39.704Z","location":"http://127.0.0.1:38319/scim/v2/Users/5687b65a-68cd-434b-9dd2-a482a7f5d44c"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx774zzy-ops","members":[{"value":"5687b65a-68cd-434b-9dd2-a482a7f5d44c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9339514c-f9cc-4e21-8cc4-62cd83391f2a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.862Z","lastModified":"2026-12-20T06:34:39.862Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9339514c-f9cc-4e21-8cc4-62cd83391f2a"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"5687b65a-68cd-434b-9dd2-a482a7f5d44c"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/9339514c-f9cc-4e21-8cc4-62cd83391f2a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9339514c-f9cc-4e21-8cc4-62cd83391f2a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.862Z","lastModified":"2026-12-20T06:34:39.862Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9339514c-f9cc-4e21-8cc4-62cd83391f2a"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"5687b65a-68cd-434b-9dd2-a482a7f5d44c"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/5687b65a-68cd-434b-9dd2-a482a7f5d44c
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e2ec528-5b7f-4385-bc1a-c1110341686c","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.017Z","lastModified":"2026-12-20T06:34:40.017Z","location":"http://127.0.0.1:38319/scim/v2/Users/7e2ec528-5b7f-4385-bc1a-c1110341686c"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:38319/scim/v2/Groups/9339514c-f9cc-4e21-8cc4-62cd83391f2a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9339514c-f9cc-4e21-8cc4-62cd83391f2a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.862Z","lastModified":"2026-12-20T06:34:39.862Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9339514c-f9cc-4e21-8cc4-62cd83391f2a"},"displayName":"sp5mcwx774zzy-ops","members":[{"value":"5687b65a-68cd-434b-9dd2-a482a7f5d44c"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/7e2ec528-5b7f-4385-bc1a-c1110341686c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e2ec528-5b7f-4385-bc1a-c1110341686c","externalId":"sp5mcwx774zzy-heir-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.017Z","lastModified":"2026-12-20T06:34:40.017Z","location":"http://127.0.0.1:38319/scim/v2/Users/7e2ec528-5b7f-4385-bc1a-c1110341686c"},"userName":"sp5mcwx774zzy-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53208e58-10d1-4903-9b41-f7591d54fa1b","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.025Z","lastModified":"2026-12-20T06:34:46.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/53208e58-10d1-4903-9b41-f7591d54fa1b"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj4ufjg","emails":[{"primary":true,"type":"work","value":"sp5mcwxj4ufjg-ada@example.com"}],"externalId":"sp5mcwxj4ufjg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"53208e58-10d1-4903-9b41-f7591d54fa1b"}},"userName":"sp5mcwxj4ufjg-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0fea96a2-1d3f-46c2-b9f0-d39568ed64e1","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.286Z","lastModified":"2026-12-20T06:34:46.286Z","location":"http://127.0.0.1:38319/scim/v2/Users/0fea96a2-1d3f-46c2-b9f0-d39568ed64e1"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"53208e58-10d1-4903-9b41-f7591d54fa1b"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/0fea96a2-1d3f-46c2-b9f0-d39568ed64e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0fea96a2-1d3f-46c2-b9f0-d39568ed64e1","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.286Z","lastModified":"2026-12-20T06:34:46.286Z","location":"http://127.0.0.1:38319/scim/v2/Users/0fea96a2-1d3f-46c2-b9f0-d39568ed64e1"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"53208e58-10d1-4903-9b41-f7591d54fa1b"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/53208e58-10d1-4903-9b41-f7591d54fa1b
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
    url: http://127.0.0.1:38319/scim/v2/Users/0fea96a2-1d3f-46c2-b9f0-d39568ed64e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0fea96a2-1d3f-46c2-b9f0-d39568ed64e1","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.286Z","lastModified":"2026-12-20T06:34:46.286Z","location":"http://127.0.0.1:38319/scim/v2/Users/0fea96a2-1d3f-46c2-b9f0-d39568ed64e1"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"53208e58-10d1-4903-9b41-f7591d54fa1b"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b41bff62-9169-49d8-9504-c4e8a5d75265","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.058Z","lastModified":"2026-12-20T06:34:42.058Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b41bff62-9169-49d8-9504-c4e8a5d75265"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8kkyyy-outer","members":[{"type":"Group","value":"b41bff62-9169-49d8-9504-c4e8a5d75265"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"85ed674f-63dc-4443-87ea-3b3c90d96fd0","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.177Z","lastModified":"2026-12-20T06:34:42.177Z","location":"http://127.0.0.1:38319/scim/v2/Groups/85ed674f-63dc-4443-87ea-3b3c90d96fd0"},"displayName":"sp5mcwx8kkyyy-outer","members":[{"value":"b41bff62-9169-49d8-9504-c4e8a5d75265","type":"Group"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/85ed674f-63dc-4443-87ea-3b3c90d96fd0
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b41bff62-9169-49d8-9504-c4e8a5d75265
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b41bff62-9169-49d8-9504-c4e8a5d75265","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.058Z","lastModified":"2026-12-20T06:34:42.058Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b41bff62-9169-49d8-9504-c4e8a5d75265"},"displayName":"sp5mcwx8kkyyy-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
