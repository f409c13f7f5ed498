---
version: 1
interactions:
- request:
    body: '{"externalId":"sp5mcwxoo0qgi-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxr7i5au","emails":[{"primary":true,"type":"work","value":"sp5mcwxr7i5au-ada.mail@example.com"}],"externalId":"sp5mcwxr7i5au-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr7i5au-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"281e42b6-68f6-4985-8c8d-40a914501531","externalId":"sp5mcwxr7i5au-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.184Z","lastModified":"2026-12-24T19:52:48.184Z","location":"http://127.0.0.1:38545/scim/v2/Users/281e42b6-68f6-4985-8c8d-40a914501531"},"userName":"sp5mcwxr7i5au-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr7i5au","active":true,"emails":[{"value":"sp5mcwxr7i5au-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxr7i5au-ops","members":[{"$ref":"http://127.0.0.1:38545/scim/v2/Users/281e42b6-68f6-4985-8c8d-40a914501531","type":"User","value":"281e42b6-68f6-4985-8c8d-40a914501531"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3bdf3b8c-1dd3-4362-80f3-eb550296c393","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.201Z","lastModified":"2026-12-24T19:52:48.201Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3bdf3b8c-1dd3-4362-80f3-eb550296c393"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"281e42b6-68f6-4985-8c8d-40a914501531","$ref":"http://127.0.0.1:38545/scim/v2/Users/281e42b6-68f6-4985-8c8d-40a914501531","type":"User"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/3bdf3b8c-1dd3-4362-80f3-eb550296c393
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3bdf3b8c-1dd3-4362-80f3-eb550296c393","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.201Z","lastModified":"2026-12-24T19:52:48.201Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3bdf3b8c-1dd3-4362-80f3-eb550296c393"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"281e42b6-68f6-4985-8c8d-40a914501531","$ref":"http://127.0.0.1:38545/scim/v2/Users/281e42b6-68f6-4985-8c8d-40a914501531","type":"User"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxor4nyf","emails":[{"primary":true,"type":"work","value":"sp5mcwxor4nyf-ada.mail@example.com"}],"externalId":"sp5mcwxor4nyf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxor4nyf-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78fba67a-2528-4ae4-a58f-b834b084cf36","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.157Z","lastModified":"2026-12-24T19:52:52.157Z","location":"http://127.0.0.1:38545/scim/v2/Users/78fba67a-2528-4ae4-a58f-b834b084cf36"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"78fba67a-2528-4ae4-a58f-b834b084cf36"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b21909bd-17e6-4718-81de-35f374cc585f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.180Z","lastModified":"2026-12-24T19:52:52.180Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b21909bd-17e6-4718-81de-35f374cc585f"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"78fba67a-2528-4ae4-a58f-b834b084cf36"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/b21909bd-17e6-4718-81de-35f374cc585f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b21909bd-17e6-4718-81de-35f374cc585f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.180Z","lastModified":"2026-12-24T19:52:52.180Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b21909bd-17e6-4718-81de-35f374cc585f"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"78fba67a-2528-4ae4-a58f-b834b084cf36"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/b21909bd-17e6-4718-81de-35f374cc585f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b21909bd-17e6-4718-81de-35f374cc585f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.180Z","lastModified":"2026-12-24T19:52:52.180Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b21909bd-17e6-4718-81de-35f374cc585f"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"78fba67a-2528-4ae4-a58f-b834b084cf36"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a9bf22c3-d95d-4674-ba0a-61d497f48de8","meta":{"resourceType":"Group","created":"2026-12-24T19:52:56.456Z","lastModified":"2026-12-24T19:52:56.456Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a9bf22c3-d95d-4674-ba0a-61d497f48de8"},"displayName":"sp5mcwxcfb3g3-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcfb3g3-outer","members":[{"type":"Group","value":"a9bf22c3-d95d-4674-ba0a-61d497f48de8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d590a76e-016b-4153-b758-3ce8a0ca5fe7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:56.463Z","lastModified":"2026-12-24T19:52:56.463Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d590a76e-016b-4153-b758-3ce8a0ca5fe7"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"a9bf22c3-d95d-4674-ba0a-61d497f48de8","type":"Group"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/d590a76e-016b-4153-b758-3ce8a0ca5fe7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d590a76e-016b-4153-b758-3ce8a0ca5fe7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:56.463Z","lastModified":"2026-12-24T19:52:56.463Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d590a76e-016b-4153-b758-3ce8a0ca5fe7"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"a9bf22c3-d95d-4674-ba0a-61d497f48de8","type":"Group"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx19musz","emails":[{"primary":true,"type":"work","value":"sp5mcwx19musz-ada.mail@example.com"}],"externalId":"sp5mcwx19musz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx19musz-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfa11dd8-18a9-47fb-9c33-7c4d85729dec","externalId":"sp5mcwx19musz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.274Z","lastModified":"2026-12-24T19:52:49.274Z","location":"http://127.0.0.1:38545/scim/v2/Users/cfa11dd8-18a9-47fb-9c33-7c4d85729dec"},"userName":"sp5mcwx19musz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx19musz","active":true,"emails":[{"value":"sp5mcwx19musz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx19musz-ops","members":[{"value":"cfa11dd8-18a9-47fb-9c33-7c4d85729dec"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c72c5f41-f7c9-4c41-80ea-e859e235c59e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.288Z","lastModified":"2026-12-24T19:52:49.288Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c72c5f41-f7c9-4c41-80ea-e859e235c59e"},"displayName":"sp5mcwx19musz-ops","members":[{"value":"cfa11dd8-18a9-47fb-9c33-7c4d85729dec"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxd5wysp","emails":[{"primary":true,"type":"work","value":"sp5mcwxd5wysp-ada.mail@example.com"}],"externalId":"sp5mcwxd5wysp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd5wysp-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8395cd8-c365-43e8-9ee5-b30cd13bc82a","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.924Z","lastModified":"2026-12-24T19:52:59.924Z","location":"http://127.0.0.1:38545/scim/v2/Users/a8395cd8-c365-43e8-9ee5-b30cd13bc82a"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxd5wysp","active":true,"emails":[{"value":"sp5mcwxd5wysp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"a8395cd8-c365-43e8-9ee5-b30cd13bc82a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"02810ef8-499c-485d-ac27-3ec0e0acd6fb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:59.940Z","lastModified":"2026-12-24T19:52:59.940Z","location":"http://127.0.0.1:38545/scim/v2/Groups/02810ef8-499c-485d-ac27-3ec0e0acd6fb"},"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"a8395cd8-c365-43e8-9ee5-b30cd13bc82a"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/a8395cd8-c365-43e8-9ee5-b30cd13bc82a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8395cd8-c365-43e8-9ee5-b30cd13bc82a","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.924Z","lastModified":"2026-12-24T19:52:59.924Z","location":"http://127.0.0.1:38545/scim/v2/Users/a8395cd8-c365-43e8-9ee5-b30cd13bc82a"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxd5wysp","active":true,"emails":[{"value":"sp5mcwxd5wysp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvok2af","emails":[{"primary":true,"type":"work","value":"sp5mcwxvok2af-ada.mail@example.com"}],"externalId":"sp5mcwxvok2af-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvok2af-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00456337-36d9-48a1-80e2-774f94c2eff6","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.886Z","lastModified":"2026-12-24T19:52:52.886Z","location":"http://127.0.0.1:38545/scim/v2/Users/00456337-36d9-48a1-80e2-774f94c2eff6"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvok2af","active":true,"emails":[{"value":"sp5mcwxvok2af-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-ops","members":[{"value":"00456337-36d9-48a1-80e2-774f94c2eff6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ee8be7ae-9924-4c79-bd58-a456fd26e059","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.898Z","lastModified":"2026-12-24T19:52:52.898Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ee8be7ae-9924-4c79-bd58-a456fd26e059"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"00456337-36d9-48a1-80e2-774f94c2eff6"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/ee8be7ae-9924-4c79-bd58-a456fd26e059
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ee8be7ae-9924-4c79-bd58-a456fd26e059","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.898Z","lastModified":"2026-12-24T19:52:52.898Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ee8be7ae-9924-4c79-bd58-a456fd26e059"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"00456337-36d9-48a1-80e2-774f94c2eff6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-art","members":[{"value":"00456337-36d9-48a1-80e2-774f94c2eff6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d8c5f398-2367-4a50-8be5-8274ca9af16c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.909Z","lastModified":"2026-12-24T19:52:52.909Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d8c5f398-2367-4a50-8be5-8274ca9af16c"},"displayName":"sp5mcwxvok2af-art","members":[{"value":"00456337-36d9-48a1-80e2-774f94c2eff6"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/d8c5f398-2367-4a50-8be5-8274ca9af16c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d8c5f398-2367-4a50-8be5-8274ca9af16c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.909Z","lastModified":"2026-12-24T19:52:52.909Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d8c5f398-2367-4a50-8be5-8274ca9af16c"},"displayName":"sp5mcwxvok2af-art","members":[{"value":"00456337-36d9-48a1-80e2-774f94c2eff6"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"be015d12-f24c-479d-ac27-cebe0518f0f6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.919Z","lastModified":"2026-12-24T19:52:52.919Z","location":"http://127.0.0.1:38545/scim/v2/Groups/be015d12-f24c-479d-ac27-cebe0518f0f6"},"displayName":"sp5mcwxvok2af-dev"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/00456337-36d9-48a1-80e2-774f94c2eff6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00456337-36d9-48a1-80e2-774f94c2eff6","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.886Z","lastModified":"2026-12-24T19:52:52.886Z","location":"http://127.0.0.1:38545/scim/v2/Users/00456337-36d9-48a1-80e2-774f94c2eff6"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvok2af","active":true,"emails":[{"value":"sp5mcwxvok2af-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg1szco","emails":[{"primary":true,"type":"work","value":"sp5mcwxg1szco-ada.mail@example.com"}],"externalId":"sp5mcwxg1szco-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg1szco-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f5709b8-485d-4499-98ca-098df499722e","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.934Z","lastModified":"2026-12-24T19:52:36.934Z","location":"http://127.0.0.1:38545/scim/v2/Users/3f5709b8-485d-4499-98ca-098df499722e"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg1szco","active":true,"emails":[{"value":"sp5mcwxg1szco-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxg1szco-ops","members":[{"value":"3f5709b8-485d-4499-98ca-098df499722e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bdf83457-67b8-4cb9-88f3-cb1729404e87","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.941Z","lastModified":"2026-12-24T19:52:36.941Z","location":"http://127.0.0.1:38545/scim/v2/Groups/bdf83457-67b8-4cb9-88f3-cb1729404e87"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"3f5709b8-485d-4499-98ca-098df499722e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/bdf83457-67b8-4cb9-88f3-cb1729404e87
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bdf83457-67b8-4cb9-88f3-cb1729404e87","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.941Z","lastModified":"2026-12-24T19:52:36.941Z","location":"http://127.0.0.1:38545/scim/v2/Groups/bdf83457-67b8-4cb9-88f3-cb1729404e87"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"3f5709b8-485d-4499-98ca-098df499722e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/3f5709b8-485d-4499-98ca-098df499722e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f5709b8-485d-4499-98ca-098df499722e","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.934Z","lastModified":"2026-12-24T19:52:36.934Z","location":"http://127.0.0.1:38545/scim/v2/Users/3f5709b8-485d-4499-98ca-098df499722e"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg1szco","active":true,"emails":[{"value":"sp5mcwxg1szco-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxos7lf0","emails":[{"primary":true,"type":"work","value":"sp5mcwxos7lf0-ada.mail@example.com"}],"externalId":"sp5mcwxos7lf0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxos7lf0-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4570c4df-933e-4609-81f4-9a55b8772c28","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.876Z","lastModified":"2026-12-24T19:52:36.876Z","location":"http://127.0.0.1:38545/scim/v2/Users/4570c4df-933e-4609-81f4-9a55b8772c28"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxos7lf0","active":true,"emails":[{"value":"sp5mcwxos7lf0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"4570c4df-933e-4609-81f4-9a55b8772c28"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d780085c-f97b-41e7-84ee-13b5c040cf14","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.900Z","lastModified":"2026-12-24T19:52:36.900Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d780085c-f97b-41e7-84ee-13b5c040cf14"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"4570c4df-933e-4609-81f4-9a55b8772c28"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/d780085c-f97b-41e7-84ee-13b5c040cf14
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d780085c-f97b-41e7-84ee-13b5c040cf14","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.900Z","lastModified":"2026-12-24T19:52:36.900Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d780085c-f97b-41e7-84ee-13b5c040cf14"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"4570c4df-933e-4609-81f4-9a55b8772c28"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/4570c4df-933e-4609-81f4-9a55b8772c28
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4570c4df-933e-4609-81f4-9a55b8772c28","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.876Z","lastModified":"2026-12-24T19:52:36.876Z","location":"http://127.0.0.1:38545/scim/v2/Users/4570c4df-933e-4609-81f4-9a55b8772c28"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxos7lf0","active":true,"emails":[{"value":"sp5mcwxos7lf0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4qulov","emails":[{"primary":true,"type":"work","value":"sp5mcwx4qulov-ada.mail@example.com"}],"externalId":"sp5mcwx4qulov-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4qulov-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daaffe91-9c21-40e9-9859-f847aa9aca9b","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.216Z","lastModified":"2026-12-24T19:52:52.216Z","location":"http://127.0.0.1:38545/scim/v2/Users/daaffe91-9c21-40e9-9859-f847aa9aca9b"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4qulov","active":true,"emails":[{"value":"sp5mcwx4qulov-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4qulov-inner","members":[{"value":"daaffe91-9c21-40e9-9859-f847aa9aca9b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ebb0602-0e61-42e8-8a94-42f5e3325e4b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.244Z","lastModified":"2026-12-24T19:52:52.244Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3ebb0602-0e61-42e8-8a94-42f5e3325e4b"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"daaffe91-9c21-40e9-9859-f847aa9aca9b"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/3ebb0602-0e61-42e8-8a94-42f5e3325e4b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ebb0602-0e61-42e8-8a94-42f5e3325e4b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.244Z","lastModified":"2026-12-24T19:52:52.244Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3ebb0602-0e61-42e8-8a94-42f5e3325e4b"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"daaffe91-9c21-40e9-9859-f847aa9aca9b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4qulov-outer","members":[{"type":"Group","value":"3ebb0602-0e61-42e8-8a94-42f5e3325e4b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3d9ffe9b-14e7-4ba6-8834-0611c6825a26","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.268Z","lastModified":"2026-12-24T19:52:52.268Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3d9ffe9b-14e7-4ba6-8834-0611c6825a26"},"displayName":"sp5mcwx4qulov-outer","members":[{"value":"3ebb0602-0e61-42e8-8a94-42f5e3325e4b","type":"Group"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/daaffe91-9c21-40e9-9859-f847aa9aca9b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daaffe91-9c21-40e9-9859-f847aa9aca9b","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.216Z","lastModified":"2026-12-24T19:52:52.216Z","location":"http://127.0.0.1:38545/scim/v2/Users/daaffe91-9c21-40e9-9859-f847aa9aca9b"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4qulov","active":true,"emails":[{"value":"sp5mcwx4qulov-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
