---
version: 1
interactions:
- request:
    body: '{"externalId":"sp5mcwxoo0qgi-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.display-name-required
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''displayName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxr7i5au","emails":[{"primary":true,"type":"work","value":"sp5mcwxr7i5au-ada@example.com"}],"externalId":"sp5mcwxr7i5au-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr7i5au-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.member-in-full
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4592fe4-4939-4ac8-86cd-5d0f1c8cccbc","externalId":"sp5mcwxr7i5au-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.659Z","lastModified":"2026-12-20T06:34:43.659Z","location":"http://127.0.0.1:38319/scim/v2/Users/d4592fe4-4939-4ac8-86cd-5d0f1c8cccbc"},"userName":"sp5mcwxr7i5au-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr7i5au","active":true,"emails":[{"value":"sp5mcwxr7i5au-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxr7i5au-ops","members":[{"$ref":"http://127.0.0.1:38319/scim/v2/Users/d4592fe4-4939-4ac8-86cd-5d0f1c8cccbc","type":"User","value":"d4592fe4-4939-4ac8-86cd-5d0f1c8cccbc"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.member-in-full
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9c2cadcb-0045-4daa-9bbb-985a70938082","meta":{"resourceType":"Group","created":"2026-12-20T06:34:43.931Z","lastModified":"2026-12-20T06:34:43.931Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9c2cadcb-0045-4daa-9bbb-985a70938082"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"d4592fe4-4939-4ac8-86cd-5d0f1c8cccbc","$ref":"http://127.0.0.1:38319/scim/v2/Users/d4592fe4-4939-4ac8-86cd-5d0f1c8cccbc","type":"User"}]}'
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
      - rfc.group.member-in-full
    url: http://127.0.0.1:38319/scim/v2/Groups/9c2cadcb-0045-4daa-9bbb-985a70938082
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9c2cadcb-0045-4daa-9bbb-985a70938082","meta":{"resourceType":"Group","created":"2026-12-20T06:34:43.931Z","lastModified":"2026-12-20T06:34:43.931Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9c2cadcb-0045-4daa-9bbb-985a70938082"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"d4592fe4-4939-4ac8-86cd-5d0f1c8cccbc","$ref":"http://127.0.0.1:38319/scim/v2/Users/d4592fe4-4939-4ac8-86cd-5d0f1c8cccbc","type":"User"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxor4nyf","emails":[{"primary":true,"type":"work","value":"sp5mcwxor4nyf-ada@example.com"}],"externalId":"sp5mcwxor4nyf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxor4nyf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.member-reference
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.494Z","lastModified":"2026-12-20T06:34:39.494Z","location":"http://127.0.0.1:38319/scim/v2/Users/c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.member-reference
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b855627b-0943-46b8-acfc-ca511bf836af","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.564Z","lastModified":"2026-12-20T06:34:39.564Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b855627b-0943-46b8-acfc-ca511bf836af"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"}]}'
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
      - rfc.group.member-reference
    url: http://127.0.0.1:38319/scim/v2/Groups/b855627b-0943-46b8-acfc-ca511bf836af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b855627b-0943-46b8-acfc-ca511bf836af","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.564Z","lastModified":"2026-12-20T06:34:39.564Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b855627b-0943-46b8-acfc-ca511bf836af"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"}]}'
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
      - rfc.group.member-reference
    url: http://127.0.0.1:38319/scim/v2/Groups/b855627b-0943-46b8-acfc-ca511bf836af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b855627b-0943-46b8-acfc-ca511bf836af","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.564Z","lastModified":"2026-12-20T06:34:39.564Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b855627b-0943-46b8-acfc-ca511bf836af"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcfb3g3-inner","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.nested
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7c259d12-a3a0-4514-8229-6489f46cb2b0","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.533Z","lastModified":"2026-12-20T06:34:41.533Z","location":"http://127.0.0.1:38319/scim/v2/Groups/7c259d12-a3a0-4514-8229-6489f46cb2b0"},"displayName":"sp5mcwxcfb3g3-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcfb3g3-outer","members":[{"type":"Group","value":"7c259d12-a3a0-4514-8229-6489f46cb2b0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.nested
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9277b4e-5d37-4e19-8b30-c5533087aad4","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.574Z","lastModified":"2026-12-20T06:34:41.574Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b9277b4e-5d37-4e19-8b30-c5533087aad4"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"7c259d12-a3a0-4514-8229-6489f46cb2b0","type":"Group"}]}'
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
      - rfc.group.nested
    url: http://127.0.0.1:38319/scim/v2/Groups/b9277b4e-5d37-4e19-8b30-c5533087aad4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9277b4e-5d37-4e19-8b30-c5533087aad4","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.574Z","lastModified":"2026-12-20T06:34:41.574Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b9277b4e-5d37-4e19-8b30-c5533087aad4"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"7c259d12-a3a0-4514-8229-6489f46cb2b0","type":"Group"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx19musz","emails":[{"primary":true,"type":"work","value":"sp5mcwx19musz-ada@example.com"}],"externalId":"sp5mcwx19musz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx19musz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.group-schema
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4328046-f869-4c4d-b47c-874ec542c968","externalId":"sp5mcwx19musz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.177Z","lastModified":"2026-12-20T06:34:47.177Z","location":"http://127.0.0.1:38319/scim/v2/Users/e4328046-f869-4c4d-b47c-874ec542c968"},"userName":"sp5mcwx19musz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx19musz","active":true,"emails":[{"value":"sp5mcwx19musz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx19musz-ops","members":[{"value":"e4328046-f869-4c4d-b47c-874ec542c968"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.group-schema
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"88af3f22-dbab-4f82-b375-aa593e17dea4","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.303Z","lastModified":"2026-12-20T06:34:47.303Z","location":"http://127.0.0.1:38319/scim/v2/Groups/88af3f22-dbab-4f82-b375-aa593e17dea4"},"displayName":"sp5mcwx19musz-ops","members":[{"value":"e4328046-f869-4c4d-b47c-874ec542c968"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxd5wysp","emails":[{"primary":true,"type":"work","value":"sp5mcwxd5wysp-ada@example.com"}],"externalId":"sp5mcwxd5wysp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd5wysp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c61684b2-3aed-476f-b33b-b19927e5ef58","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.890Z","lastModified":"2026-12-20T06:34:43.890Z","location":"http://127.0.0.1:38319/scim/v2/Users/c61684b2-3aed-476f-b33b-b19927e5ef58"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxd5wysp","active":true,"emails":[{"value":"sp5mcwxd5wysp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"c61684b2-3aed-476f-b33b-b19927e5ef58"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"80620390-cfde-4d6d-9ac8-9cac0774ec18","meta":{"resourceType":"Group","created":"2026-12-20T06:34:43.942Z","lastModified":"2026-12-20T06:34:43.942Z","location":"http://127.0.0.1:38319/scim/v2/Groups/80620390-cfde-4d6d-9ac8-9cac0774ec18"},"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"c61684b2-3aed-476f-b33b-b19927e5ef58"}]}'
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
      - rfc.user.groups
    url: http://127.0.0.1:38319/scim/v2/Users/c61684b2-3aed-476f-b33b-b19927e5ef58
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c61684b2-3aed-476f-b33b-b19927e5ef58","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.890Z","lastModified":"2026-12-20T06:34:43.890Z","location":"http://127.0.0.1:38319/scim/v2/Users/c61684b2-3aed-476f-b33b-b19927e5ef58"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxd5wysp","active":true,"emails":[{"value":"sp5mcwxd5wysp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvok2af","emails":[{"primary":true,"type":"work","value":"sp5mcwxvok2af-ada@example.com"}],"externalId":"sp5mcwxvok2af-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvok2af-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-by-id
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c9d9091-0ed5-41f5-8d40-e1ec213f0073","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.515Z","lastModified":"2026-12-20T06:34:40.515Z","location":"http://127.0.0.1:38319/scim/v2/Users/3c9d9091-0ed5-41f5-8d40-e1ec213f0073"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvok2af","active":true,"emails":[{"value":"sp5mcwxvok2af-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-ops","members":[{"value":"3c9d9091-0ed5-41f5-8d40-e1ec213f0073"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-by-id
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"da449534-7cee-403a-ba67-9b8f5fc115ce","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.552Z","lastModified":"2026-12-20T06:34:40.552Z","location":"http://127.0.0.1:38319/scim/v2/Groups/da449534-7cee-403a-ba67-9b8f5fc115ce"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"3c9d9091-0ed5-41f5-8d40-e1ec213f0073"}]}'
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
      - rfc.user.groups-by-id
    url: http://127.0.0.1:38319/scim/v2/Groups/da449534-7cee-403a-ba67-9b8f5fc115ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"da449534-7cee-403a-ba67-9b8f5fc115ce","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.552Z","lastModified":"2026-12-20T06:34:40.552Z","location":"http://127.0.0.1:38319/scim/v2/Groups/da449534-7cee-403a-ba67-9b8f5fc115ce"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"3c9d9091-0ed5-41f5-8d40-e1ec213f0073"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-dev","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-by-id
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"72524f53-8318-42fa-97b1-e96b2adced92","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.620Z","lastModified":"2026-12-20T06:34:40.620Z","location":"http://127.0.0.1:38319/scim/v2/Groups/72524f53-8318-42fa-97b1-e96b2adced92"},"displayName":"sp5mcwxvok2af-dev"}'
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
      - rfc.user.groups-by-id
    url: http://127.0.0.1:38319/scim/v2/Users/3c9d9091-0ed5-41f5-8d40-e1ec213f0073
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c9d9091-0ed5-41f5-8d40-e1ec213f0073","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.515Z","lastModified":"2026-12-20T06:34:40.515Z","location":"http://127.0.0.1:38319/scim/v2/Users/3c9d9091-0ed5-41f5-8d40-e1ec213f0073"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvok2af","active":true,"emails":[{"value":"sp5mcwxvok2af-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg1szco","emails":[{"primary":true,"type":"work","value":"sp5mcwxg1szco-ada@example.com"}],"externalId":"sp5mcwxg1szco-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg1szco-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-follow-delete
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65c2f150-b003-4c50-9067-2b3dc6e07aca","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.470Z","lastModified":"2026-12-20T06:34:40.470Z","location":"http://127.0.0.1:38319/scim/v2/Users/65c2f150-b003-4c50-9067-2b3dc6e07aca"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg1szco","active":true,"emails":[{"value":"sp5mcwxg1szco-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxg1szco-ops","members":[{"value":"65c2f150-b003-4c50-9067-2b3dc6e07aca"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-follow-delete
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a2c28897-e4a8-4295-bf1b-dca7726040ad","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.552Z","lastModified":"2026-12-20T06:34:40.552Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a2c28897-e4a8-4295-bf1b-dca7726040ad"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"65c2f150-b003-4c50-9067-2b3dc6e07aca"}]}'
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
      - rfc.user.groups-follow-delete
    url: http://127.0.0.1:38319/scim/v2/Groups/a2c28897-e4a8-4295-bf1b-dca7726040ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a2c28897-e4a8-4295-bf1b-dca7726040ad","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.552Z","lastModified":"2026-12-20T06:34:40.552Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a2c28897-e4a8-4295-bf1b-dca7726040ad"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"65c2f150-b003-4c50-9067-2b3dc6e07aca"}]}'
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
      - rfc.user.groups-follow-delete
    url: http://127.0.0.1:38319/scim/v2/Users/65c2f150-b003-4c50-9067-2b3dc6e07aca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65c2f150-b003-4c50-9067-2b3dc6e07aca","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.470Z","lastModified":"2026-12-20T06:34:40.470Z","location":"http://127.0.0.1:38319/scim/v2/Users/65c2f150-b003-4c50-9067-2b3dc6e07aca"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg1szco","active":true,"emails":[{"value":"sp5mcwxg1szco-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxos7lf0","emails":[{"primary":true,"type":"work","value":"sp5mcwxos7lf0-ada@example.com"}],"externalId":"sp5mcwxos7lf0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxos7lf0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-follow-put
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0051e04b-1bd7-41f9-a877-fdda1478af73","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.517Z","lastModified":"2026-12-20T06:34:40.517Z","location":"http://127.0.0.1:38319/scim/v2/Users/0051e04b-1bd7-41f9-a877-fdda1478af73"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxos7lf0","active":true,"emails":[{"value":"sp5mcwxos7lf0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"0051e04b-1bd7-41f9-a877-fdda1478af73"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-follow-put
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eb505647-dd28-4f4c-813f-63e4c9676489","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.561Z","lastModified":"2026-12-20T06:34:40.561Z","location":"http://127.0.0.1:38319/scim/v2/Groups/eb505647-dd28-4f4c-813f-63e4c9676489"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"0051e04b-1bd7-41f9-a877-fdda1478af73"}]}'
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
      - rfc.user.groups-follow-put
    url: http://127.0.0.1:38319/scim/v2/Groups/eb505647-dd28-4f4c-813f-63e4c9676489
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eb505647-dd28-4f4c-813f-63e4c9676489","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.561Z","lastModified":"2026-12-20T06:34:40.561Z","location":"http://127.0.0.1:38319/scim/v2/Groups/eb505647-dd28-4f4c-813f-63e4c9676489"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"0051e04b-1bd7-41f9-a877-fdda1478af73"}]}'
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
      - rfc.user.groups-follow-put
    url: http://127.0.0.1:38319/scim/v2/Users/0051e04b-1bd7-41f9-a877-fdda1478af73
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0051e04b-1bd7-41f9-a877-fdda1478af73","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.517Z","lastModified":"2026-12-20T06:34:40.517Z","location":"http://127.0.0.1:38319/scim/v2/Users/0051e04b-1bd7-41f9-a877-fdda1478af73"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxos7lf0","active":true,"emails":[{"value":"sp5mcwxos7lf0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4qulov","emails":[{"primary":true,"type":"work","value":"sp5mcwx4qulov-ada@example.com"}],"externalId":"sp5mcwx4qulov-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4qulov-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.indirect-groups
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc8ead8c-c2cf-43f2-a921-3d639b6738d6","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.883Z","lastModified":"2026-12-20T06:34:39.883Z","location":"http://127.0.0.1:38319/scim/v2/Users/bc8ead8c-c2cf-43f2-a921-3d639b6738d6"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4qulov","active":true,"emails":[{"value":"sp5mcwx4qulov-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4qulov-inner","members":[{"value":"bc8ead8c-c2cf-43f2-a921-3d639b6738d6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.indirect-groups
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2bf8cad0-f68e-4f55-9386-01795aa67774","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.949Z","lastModified":"2026-12-20T06:34:39.949Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2bf8cad0-f68e-4f55-9386-01795aa67774"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"bc8ead8c-c2cf-43f2-a921-3d639b6738d6"}]}'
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
      - rfc.user.indirect-groups
    url: http://127.0.0.1:38319/scim/v2/Groups/2bf8cad0-f68e-4f55-9386-01795aa67774
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2bf8cad0-f68e-4f55-9386-01795aa67774","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.949Z","lastModified":"2026-12-20T06:34:39.949Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2bf8cad0-f68e-4f55-9386-01795aa67774"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"bc8ead8c-c2cf-43f2-a921-3d639b6738d6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4qulov-outer","members":[{"type":"Group","value":"2bf8cad0-f68e-4f55-9386-01795aa67774"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.indirect-groups
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"de347016-7155-411b-b055-0cff8086940c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.014Z","lastModified":"2026-12-20T06:34:40.014Z","location":"http://127.0.0.1:38319/scim/v2/Groups/de347016-7155-411b-b055-0cff8086940c"},"displayName":"sp5mcwx4qulov-outer","members":[{"value":"2bf8cad0-f68e-4f55-9386-01795aa67774","type":"Group"}]}'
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
      - rfc.user.indirect-groups
    url: http://127.0.0.1:38319/scim/v2/Users/bc8ead8c-c2cf-43f2-a921-3d639b6738d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc8ead8c-c2cf-43f2-a921-3d639b6738d6","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.883Z","lastModified":"2026-12-20T06:34:39.883Z","location":"http://127.0.0.1:38319/scim/v2/Users/bc8ead8c-c2cf-43f2-a921-3d639b6738d6"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4qulov","active":true,"emails":[{"value":"sp5mcwx4qulov-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
