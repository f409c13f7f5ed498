---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx4wx7qi-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.groups
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3fbf7cd4-f6b3-45ad-bbfd-5cce1db73c26","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.611Z","lastModified":"2026-12-20T06:34:41.611Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3fbf7cd4-f6b3-45ad-bbfd-5cce1db73c26"},"displayName":"sp5mcwx4wx7qi-one"}'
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
      - rfc.list.groups
    url: http://127.0.0.1:38319/scim/v2/Groups?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"44387f20-0764-4939-85e9-5b8ebbccbf23","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.091Z","lastModified":"2026-12-20T06:34:41.091Z","location":"http://127.0.0.1:38319/scim/v2/Groups/44387f20-0764-4939-85e9-5b8ebbccbf23"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9a34b86f-0d4e-47b8-a6b7-77f610f0d95b"},{"value":"ad034fcd-92dc-42d5-be69-6d811f33af23"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7c259d12-a3a0-4514-8229-6489f46cb2b0","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.533Z","lastModified":"2026-12-20T06:34:41.533Z","location":"http://127.0.0.1:38319/scim/v2/Groups/7c259d12-a3a0-4514-8229-6489f46cb2b0"},"displayName":"sp5mcwxcfb3g3-inner"}],"startIndex":1,"itemsPerPage":2,"totalResults":9}'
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
      - rfc.list.no-group-match
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxpdfs1p%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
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
      - rfc.list.no-match
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1sosc%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxd9yv2z-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.one-type
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7dd01bf9-7f7c-4177-9b32-0a429cc87dbb","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.966Z","lastModified":"2026-12-20T06:34:39.966Z","location":"http://127.0.0.1:38319/scim/v2/Groups/7dd01bf9-7f7c-4177-9b32-0a429cc87dbb"},"displayName":"sp5mcwxd9yv2z-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxd9yv2z-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxd9yv2z-ada@example.com"}],"externalId":"sp5mcwxd9yv2z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd9yv2z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.one-type
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d920c6e6-f918-461e-b9a5-1504491ab77c","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.982Z","lastModified":"2026-12-20T06:34:39.982Z","location":"http://127.0.0.1:38319/scim/v2/Users/d920c6e6-f918-461e-b9a5-1504491ab77c"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:38319/scim/v2/Users/d920c6e6-f918-461e-b9a5-1504491ab77c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d920c6e6-f918-461e-b9a5-1504491ab77c","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.982Z","lastModified":"2026-12-20T06:34:39.982Z","location":"http://127.0.0.1:38319/scim/v2/Users/d920c6e6-f918-461e-b9a5-1504491ab77c"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7dd01bf9-7f7c-4177-9b32-0a429cc87dbb","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.966Z","lastModified":"2026-12-20T06:34:39.966Z","location":"http://127.0.0.1:38319/scim/v2/Groups/7dd01bf9-7f7c-4177-9b32-0a429cc87dbb"},"displayName":"sp5mcwxd9yv2z-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:38319/scim/v2/Users?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d920c6e6-f918-461e-b9a5-1504491ab77c","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.982Z","lastModified":"2026-12-20T06:34:39.982Z","location":"http://127.0.0.1:38319/scim/v2/Users/d920c6e6-f918-461e-b9a5-1504491ab77c"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.too-many
    url: http://127.0.0.1:38319/scim/v2/Users?attributes=userName
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"f28f69c6-8d22-4f38-9046-b15161554200","userName":"sp5mcwxsva8df-new@example.com"},{"id":"fc28f512-fb6a-408c-9c07-35dca210ba2e","userName":"sp5mcwxhs1n40-ada@example.com"},{"id":"9886dcbf-1eca-4bb9-bd00-fae539d50ecf","userName":"sp5mcwx5a72ix-ada@example.com"},{"id":"d5e28ecc-3f70-48e3-b4b8-451c513ed39a","userName":"sp5mcwx3zx5ck-ada@example.com"},{"id":"e038738b-3e4f-4d76-aaaf-369fa7c4fb9f","userName":"sp5mcwxrjfjlg-ada@example.com"},{"id":"aaf80b13-5cb1-4265-8835-3cb49789860c","userName":""},{"id":"d3ee3c83-7fca-4554-8df0-87d06be5f1d1","userName":"sp5mcwxz9q9jv-ada@example.com"},{"id":"31df4857-1218-4c97-be2b-dc7995b4ee80","userName":"sp5mcwx9gdmfv-new@example.com"},{"id":"80c7964c-cf4e-466e-87fd-4e50bea48ef3","userName":"sp5mcwx64xr93-ada@example.com"},{"id":"b106a563-6dd2-41b9-89a8-e3f412dff6ca","userName":"sp5mcwxw0qiot-ada@example.com"},{"id":"80cd3359-7080-401d-ac5a-14a77cfaf015","userName":"sp5mcwx5v3388-ada@example.com"},{"id":"c99ceba0-d09c-4332-9877-e1ce30c92f22","userName":"sp5mcwxj4yex5-ada@example.com"},{"id":"da45b4dd-dc11-4ae2-b926-6b20978ec322","userName":"sp5mcwxi2yrpl-ada@example.com"}],"startIndex":1,"itemsPerPage":20,"totalResults":13}'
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
      - rfc.list.unknown-parameter
    url: http://127.0.0.1:38319/scim/v2/Users?count=1&noSuchParameter=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4328046-f869-4c4d-b47c-874ec542c968","externalId":"sp5mcwx19musz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.177Z","lastModified":"2026-12-20T06:34:47.177Z","location":"http://127.0.0.1:38319/scim/v2/Users/e4328046-f869-4c4d-b47c-874ec542c968"},"userName":"sp5mcwx19musz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx19musz","active":true,"emails":[{"value":"sp5mcwx19musz-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":7}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwx4rl3uv","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rl3uv-one@example.com"}],"externalId":"sp5mcwx4rl3uv-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4rl3uv-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.users
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb5d94a8-3f96-4d99-8993-fabcfa91d0f9","externalId":"sp5mcwx4rl3uv-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.578Z","lastModified":"2026-12-20T06:34:41.578Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb5d94a8-3f96-4d99-8993-fabcfa91d0f9"},"userName":"sp5mcwx4rl3uv-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwx4rl3uv","active":true,"emails":[{"value":"sp5mcwx4rl3uv-one@example.com","type":"work","primary":true}]}'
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
      - rfc.list.users
    url: http://127.0.0.1:38319/scim/v2/Users?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cd97669-a035-46c8-b978-bdf55d2bf60c","externalId":"sp5mcwx5ttu81-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.828Z","lastModified":"2026-12-20T06:34:40.828Z","location":"http://127.0.0.1:38319/scim/v2/Users/9cd97669-a035-46c8-b978-bdf55d2bf60c"},"userName":"sp5mcwx5ttu81-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd4@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7702ccb4-9965-4f46-a1ec-54830e247a2e","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.897Z","lastModified":"2026-12-20T06:34:40.897Z","location":"http://127.0.0.1:38319/scim/v2/Users/7702ccb4-9965-4f46-a1ec-54830e247a2e"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":19}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbs4y8t","emails":[{"primary":true,"type":"work","value":"sp5mcwxbs4y8t-ada@example.com"}],"externalId":"sp5mcwxbs4y8t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbs4y8t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.list-schema
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4767da4b-6f24-4eca-a766-ac06bf45c158","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.385Z","lastModified":"2026-12-20T06:34:47.385Z","location":"http://127.0.0.1:38319/scim/v2/Users/4767da4b-6f24-4eca-a766-ac06bf45c158"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxbs4y8t","emails":[{"primary":true,"type":"work","value":"sp5mcwxbs4y8t-ben@example.com"}],"externalId":"sp5mcwxbs4y8t-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbs4y8t-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.list-schema
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1774d572-0cea-46df-80a9-df6410cfcaae","externalId":"sp5mcwxbs4y8t-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.411Z","lastModified":"2026-12-20T06:34:47.411Z","location":"http://127.0.0.1:38319/scim/v2/Users/1774d572-0cea-46df-80a9-df6410cfcaae"},"userName":"sp5mcwxbs4y8t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.response.list-schema
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e6df58-5854-48dc-aacc-6416e0b737a2","externalId":"sp5mcwxkc78kj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.355Z","lastModified":"2026-12-20T06:34:47.355Z","location":"http://127.0.0.1:38319/scim/v2/Users/14e6df58-5854-48dc-aacc-6416e0b737a2"},"userName":"sp5mcwxkc78kj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkc78kj","active":true,"emails":[{"value":"sp5mcwxkc78kj-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":20}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
