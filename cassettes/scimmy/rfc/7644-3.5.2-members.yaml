---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ada.mail@example.com"}],"externalId":"sp5mcwxnos59o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b71ff38a-dbfa-40fe-af73-538793b7891a","externalId":"sp5mcwxnos59o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.141Z","lastModified":"2026-12-24T20:43:34.141Z","location":"http://127.0.0.1:37625/scim/v2/Users/b71ff38a-dbfa-40fe-af73-538793b7891a"},"userName":"sp5mcwxnos59o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ben.mail@example.com"}],"externalId":"sp5mcwxnos59o-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d4f457d-b5f4-4b14-9bfe-4478d2c28864","externalId":"sp5mcwxnos59o-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.148Z","lastModified":"2026-12-24T20:43:34.148Z","location":"http://127.0.0.1:37625/scim/v2/Users/1d4f457d-b5f4-4b14-9bfe-4478d2c28864"},"userName":"sp5mcwxnos59o-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnos59o-ops","members":[{"value":"b71ff38a-dbfa-40fe-af73-538793b7891a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e35b5445-c27b-45ea-b60f-41392831c5c3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.153Z","lastModified":"2026-12-24T20:43:34.153Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e35b5445-c27b-45ea-b60f-41392831c5c3"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"b71ff38a-dbfa-40fe-af73-538793b7891a"}]}'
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
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:37625/scim/v2/Groups/e35b5445-c27b-45ea-b60f-41392831c5c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e35b5445-c27b-45ea-b60f-41392831c5c3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.153Z","lastModified":"2026-12-24T20:43:34.153Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e35b5445-c27b-45ea-b60f-41392831c5c3"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"b71ff38a-dbfa-40fe-af73-538793b7891a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"b71ff38a-dbfa-40fe-af73-538793b7891a"},{"value":"1d4f457d-b5f4-4b14-9bfe-4478d2c28864"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:37625/scim/v2/Groups/e35b5445-c27b-45ea-b60f-41392831c5c3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e35b5445-c27b-45ea-b60f-41392831c5c3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.153Z","lastModified":"2026-12-24T20:43:34.155Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e35b5445-c27b-45ea-b60f-41392831c5c3"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"b71ff38a-dbfa-40fe-af73-538793b7891a"},{"value":"b71ff38a-dbfa-40fe-af73-538793b7891a"},{"value":"1d4f457d-b5f4-4b14-9bfe-4478d2c28864"}]}'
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
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:37625/scim/v2/Groups/e35b5445-c27b-45ea-b60f-41392831c5c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e35b5445-c27b-45ea-b60f-41392831c5c3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.153Z","lastModified":"2026-12-24T20:43:34.155Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e35b5445-c27b-45ea-b60f-41392831c5c3"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"b71ff38a-dbfa-40fe-af73-538793b7891a"},{"value":"b71ff38a-dbfa-40fe-af73-538793b7891a"},{"value":"1d4f457d-b5f4-4b14-9bfe-4478d2c28864"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4tpqy8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4tpqy8-ada.mail@example.com"}],"externalId":"sp5mcwx4tpqy8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4tpqy8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"910a1627-e862-454e-9a5f-ada20dbeb9b3","externalId":"sp5mcwx4tpqy8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.774Z","lastModified":"2026-12-24T20:43:35.774Z","location":"http://127.0.0.1:37625/scim/v2/Users/910a1627-e862-454e-9a5f-ada20dbeb9b3"},"userName":"sp5mcwx4tpqy8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4tpqy8","active":true,"emails":[{"value":"sp5mcwx4tpqy8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"910a1627-e862-454e-9a5f-ada20dbeb9b3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.780Z","lastModified":"2026-12-24T20:43:35.780Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"910a1627-e862-454e-9a5f-ada20dbeb9b3"}]}'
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
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Groups/2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.780Z","lastModified":"2026-12-24T20:43:35.780Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"910a1627-e862-454e-9a5f-ada20dbeb9b3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"910a1627-e862-454e-9a5f-ada20dbeb9b3"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Groups/2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.780Z","lastModified":"2026-12-24T20:43:35.821Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"910a1627-e862-454e-9a5f-ada20dbeb9b3"},{"value":"910a1627-e862-454e-9a5f-ada20dbeb9b3"}]}'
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
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Groups/2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.780Z","lastModified":"2026-12-24T20:43:35.821Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2cf2e9a3-6cc7-43ae-b3f6-6ee97e5e1c3f"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"910a1627-e862-454e-9a5f-ada20dbeb9b3"},{"value":"910a1627-e862-454e-9a5f-ada20dbeb9b3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ada.mail@example.com"}],"externalId":"sp5mcwxaogixy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8dc67a54-d8c2-44f4-91d9-feafcfce62fc","externalId":"sp5mcwxaogixy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.849Z","lastModified":"2026-12-24T20:43:31.849Z","location":"http://127.0.0.1:37625/scim/v2/Users/8dc67a54-d8c2-44f4-91d9-feafcfce62fc"},"userName":"sp5mcwxaogixy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ben.mail@example.com"}],"externalId":"sp5mcwxaogixy-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d79b43bd-d116-498d-858d-0af7c6926924","externalId":"sp5mcwxaogixy-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.853Z","lastModified":"2026-12-24T20:43:31.853Z","location":"http://127.0.0.1:37625/scim/v2/Users/d79b43bd-d116-498d-858d-0af7c6926924"},"userName":"sp5mcwxaogixy-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxaogixy-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"894fe130-d128-46bb-862b-525a529fbc9b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.856Z","lastModified":"2026-12-24T20:43:31.856Z","location":"http://127.0.0.1:37625/scim/v2/Groups/894fe130-d128-46bb-862b-525a529fbc9b"},"displayName":"sp5mcwxaogixy-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"$ref":"http://127.0.0.1:37625/scim/v2/Users/8dc67a54-d8c2-44f4-91d9-feafcfce62fc","value":"8dc67a54-d8c2-44f4-91d9-feafcfce62fc"},{"value":"d79b43bd-d116-498d-858d-0af7c6926924"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:37625/scim/v2/Groups/894fe130-d128-46bb-862b-525a529fbc9b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"894fe130-d128-46bb-862b-525a529fbc9b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.856Z","lastModified":"2026-12-24T20:43:31.861Z","location":"http://127.0.0.1:37625/scim/v2/Groups/894fe130-d128-46bb-862b-525a529fbc9b"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"8dc67a54-d8c2-44f4-91d9-feafcfce62fc","$ref":"http://127.0.0.1:37625/scim/v2/Users/8dc67a54-d8c2-44f4-91d9-feafcfce62fc"},{"value":"d79b43bd-d116-498d-858d-0af7c6926924"}]}'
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
      - rfc.patch.add-first-members
    url: http://127.0.0.1:37625/scim/v2/Groups/894fe130-d128-46bb-862b-525a529fbc9b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"894fe130-d128-46bb-862b-525a529fbc9b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.856Z","lastModified":"2026-12-24T20:43:31.861Z","location":"http://127.0.0.1:37625/scim/v2/Groups/894fe130-d128-46bb-862b-525a529fbc9b"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"8dc67a54-d8c2-44f4-91d9-feafcfce62fc","$ref":"http://127.0.0.1:37625/scim/v2/Users/8dc67a54-d8c2-44f4-91d9-feafcfce62fc"},{"value":"d79b43bd-d116-498d-858d-0af7c6926924"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ada.mail@example.com"}],"externalId":"sp5mcwxjdlu5i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5f0b143-b481-4878-b4af-a90c35d9d46b","externalId":"sp5mcwxjdlu5i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.829Z","lastModified":"2026-12-24T20:43:31.829Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5f0b143-b481-4878-b4af-a90c35d9d46b"},"userName":"sp5mcwxjdlu5i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ben.mail@example.com"}],"externalId":"sp5mcwxjdlu5i-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7020438a-6514-4fdc-bbce-36eee0e2b57d","externalId":"sp5mcwxjdlu5i-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.832Z","lastModified":"2026-12-24T20:43:31.832Z","location":"http://127.0.0.1:37625/scim/v2/Users/7020438a-6514-4fdc-bbce-36eee0e2b57d"},"userName":"sp5mcwxjdlu5i-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"a5f0b143-b481-4878-b4af-a90c35d9d46b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ca85c9af-7a58-4608-b1fb-b0158b5eee9d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.837Z","lastModified":"2026-12-24T20:43:31.837Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ca85c9af-7a58-4608-b1fb-b0158b5eee9d"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"a5f0b143-b481-4878-b4af-a90c35d9d46b"}]}'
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
      - rfc.patch.add-member
    url: http://127.0.0.1:37625/scim/v2/Groups/ca85c9af-7a58-4608-b1fb-b0158b5eee9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ca85c9af-7a58-4608-b1fb-b0158b5eee9d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.837Z","lastModified":"2026-12-24T20:43:31.837Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ca85c9af-7a58-4608-b1fb-b0158b5eee9d"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"a5f0b143-b481-4878-b4af-a90c35d9d46b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"7020438a-6514-4fdc-bbce-36eee0e2b57d"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:37625/scim/v2/Groups/ca85c9af-7a58-4608-b1fb-b0158b5eee9d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ca85c9af-7a58-4608-b1fb-b0158b5eee9d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.837Z","lastModified":"2026-12-24T20:43:31.841Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ca85c9af-7a58-4608-b1fb-b0158b5eee9d"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"a5f0b143-b481-4878-b4af-a90c35d9d46b"},{"value":"7020438a-6514-4fdc-bbce-36eee0e2b57d"}]}'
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
      - rfc.patch.add-member
    url: http://127.0.0.1:37625/scim/v2/Groups/ca85c9af-7a58-4608-b1fb-b0158b5eee9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ca85c9af-7a58-4608-b1fb-b0158b5eee9d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.837Z","lastModified":"2026-12-24T20:43:31.841Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ca85c9af-7a58-4608-b1fb-b0158b5eee9d"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"a5f0b143-b481-4878-b4af-a90c35d9d46b"},{"value":"7020438a-6514-4fdc-bbce-36eee0e2b57d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd1.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc679ed7-bb66-47ef-bdc6-7f089fdae427","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.495Z","lastModified":"2026-12-24T20:43:31.495Z","location":"http://127.0.0.1:37625/scim/v2/Users/fc679ed7-bb66-47ef-bdc6-7f089fdae427"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd2.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e716d85f-6d7f-410e-819d-622e09bc129d","externalId":"sp5mcwx5ttu81-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.496Z","lastModified":"2026-12-24T20:43:31.496Z","location":"http://127.0.0.1:37625/scim/v2/Users/e716d85f-6d7f-410e-819d-622e09bc129d"},"userName":"sp5mcwx5ttu81-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd2.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd3.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05fe52c4-3f39-4e54-99ec-418cfaec368e","externalId":"sp5mcwx5ttu81-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.499Z","lastModified":"2026-12-24T20:43:31.499Z","location":"http://127.0.0.1:37625/scim/v2/Users/05fe52c4-3f39-4e54-99ec-418cfaec368e"},"userName":"sp5mcwx5ttu81-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd3.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5ttu81-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d72c007b-36ae-4ad1-8679-2921dd94dc34","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.501Z","lastModified":"2026-12-24T20:43:31.501Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34"},"displayName":"sp5mcwx5ttu81-ops"}'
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
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d72c007b-36ae-4ad1-8679-2921dd94dc34","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.501Z","lastModified":"2026-12-24T20:43:31.501Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34"},"displayName":"sp5mcwx5ttu81-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"05fe52c4-3f39-4e54-99ec-418cfaec368e"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d72c007b-36ae-4ad1-8679-2921dd94dc34","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.501Z","lastModified":"2026-12-24T20:43:31.509Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"05fe52c4-3f39-4e54-99ec-418cfaec368e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"fc679ed7-bb66-47ef-bdc6-7f089fdae427"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d72c007b-36ae-4ad1-8679-2921dd94dc34","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.501Z","lastModified":"2026-12-24T20:43:31.511Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"05fe52c4-3f39-4e54-99ec-418cfaec368e"},{"value":"fc679ed7-bb66-47ef-bdc6-7f089fdae427"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"e716d85f-6d7f-410e-819d-622e09bc129d"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d72c007b-36ae-4ad1-8679-2921dd94dc34","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.501Z","lastModified":"2026-12-24T20:43:31.516Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"05fe52c4-3f39-4e54-99ec-418cfaec368e"},{"value":"fc679ed7-bb66-47ef-bdc6-7f089fdae427"},{"value":"e716d85f-6d7f-410e-819d-622e09bc129d"}]}'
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
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d72c007b-36ae-4ad1-8679-2921dd94dc34","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.501Z","lastModified":"2026-12-24T20:43:31.516Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d72c007b-36ae-4ad1-8679-2921dd94dc34"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"05fe52c4-3f39-4e54-99ec-418cfaec368e"},{"value":"fc679ed7-bb66-47ef-bdc6-7f089fdae427"},{"value":"e716d85f-6d7f-410e-819d-622e09bc129d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ada.mail@example.com"}],"externalId":"sp5mcwx9aezp5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0697c52e-b03b-4538-8f7a-f3bc68f814f5","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.489Z","lastModified":"2026-12-24T20:43:29.489Z","location":"http://127.0.0.1:37625/scim/v2/Users/0697c52e-b03b-4538-8f7a-f3bc68f814f5"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ben.mail@example.com"}],"externalId":"sp5mcwx9aezp5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"868795d0-e58d-4e51-9f7f-f938cb1bf82e","externalId":"sp5mcwx9aezp5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.491Z","lastModified":"2026-12-24T20:43:29.491Z","location":"http://127.0.0.1:37625/scim/v2/Users/868795d0-e58d-4e51-9f7f-f938cb1bf82e"},"userName":"sp5mcwx9aezp5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"0697c52e-b03b-4538-8f7a-f3bc68f814f5"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6690b78a-bb4b-400e-a1e1-133bf3d73d21","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.497Z","lastModified":"2026-12-24T20:43:29.497Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6690b78a-bb4b-400e-a1e1-133bf3d73d21"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"0697c52e-b03b-4538-8f7a-f3bc68f814f5"}]}'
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
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:37625/scim/v2/Groups/6690b78a-bb4b-400e-a1e1-133bf3d73d21
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6690b78a-bb4b-400e-a1e1-133bf3d73d21","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.497Z","lastModified":"2026-12-24T20:43:29.497Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6690b78a-bb4b-400e-a1e1-133bf3d73d21"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"0697c52e-b03b-4538-8f7a-f3bc68f814f5"}]}'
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
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:37625/scim/v2/Users/0697c52e-b03b-4538-8f7a-f3bc68f814f5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0697c52e-b03b-4538-8f7a-f3bc68f814f5","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.489Z","lastModified":"2026-12-24T20:43:29.489Z","location":"http://127.0.0.1:37625/scim/v2/Users/0697c52e-b03b-4538-8f7a-f3bc68f814f5"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ada.mail@example.com"}],"externalId":"sp5mcwxebomw0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4eaa2ac1-e7c2-4f6c-87a5-c5c09f374c34","externalId":"sp5mcwxebomw0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.766Z","lastModified":"2026-12-24T20:43:40.766Z","location":"http://127.0.0.1:37625/scim/v2/Users/4eaa2ac1-e7c2-4f6c-87a5-c5c09f374c34"},"userName":"sp5mcwxebomw0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ben.mail@example.com"}],"externalId":"sp5mcwxebomw0-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c71f281-baae-4c27-9506-3570d8ff4c78","externalId":"sp5mcwxebomw0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.768Z","lastModified":"2026-12-24T20:43:40.768Z","location":"http://127.0.0.1:37625/scim/v2/Users/7c71f281-baae-4c27-9506-3570d8ff4c78"},"userName":"sp5mcwxebomw0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxebomw0-ops","members":[{"value":"4eaa2ac1-e7c2-4f6c-87a5-c5c09f374c34"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d33769db-b83a-4583-b752-96680c98b7e2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.777Z","lastModified":"2026-12-24T20:43:40.777Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d33769db-b83a-4583-b752-96680c98b7e2"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"4eaa2ac1-e7c2-4f6c-87a5-c5c09f374c34"}]}'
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
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:37625/scim/v2/Groups/d33769db-b83a-4583-b752-96680c98b7e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d33769db-b83a-4583-b752-96680c98b7e2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.777Z","lastModified":"2026-12-24T20:43:40.777Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d33769db-b83a-4583-b752-96680c98b7e2"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"4eaa2ac1-e7c2-4f6c-87a5-c5c09f374c34"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members[value
      eq \"4eaa2ac1-e7c2-4f6c-87a5-c5c09f374c34\"].value","value":"7c71f281-baae-4c27-9506-3570d8ff4c78"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:37625/scim/v2/Groups/d33769db-b83a-4583-b752-96680c98b7e2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''members[value eq \"4eaa2ac1-e7c2-4f6c-87a5-c5c09f374c34\"].value'' does not
      match any values for ''replace'' op of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:37625/scim/v2/Groups/d33769db-b83a-4583-b752-96680c98b7e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d33769db-b83a-4583-b752-96680c98b7e2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.777Z","lastModified":"2026-12-24T20:43:40.777Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d33769db-b83a-4583-b752-96680c98b7e2"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"4eaa2ac1-e7c2-4f6c-87a5-c5c09f374c34"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ada.mail@example.com"}],"externalId":"sp5mcwx9lgg8x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa3471b7-c826-4d86-aa3d-ddc07a3d5c98","externalId":"sp5mcwx9lgg8x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.461Z","lastModified":"2026-12-24T20:43:29.461Z","location":"http://127.0.0.1:37625/scim/v2/Users/aa3471b7-c826-4d86-aa3d-ddc07a3d5c98"},"userName":"sp5mcwx9lgg8x-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ben.mail@example.com"}],"externalId":"sp5mcwx9lgg8x-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f21d30cb-e8ac-4205-83c8-d3bac50dc529","externalId":"sp5mcwx9lgg8x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.463Z","lastModified":"2026-12-24T20:43:29.463Z","location":"http://127.0.0.1:37625/scim/v2/Users/f21d30cb-e8ac-4205-83c8-d3bac50dc529"},"userName":"sp5mcwx9lgg8x-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"aa3471b7-c826-4d86-aa3d-ddc07a3d5c98"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b56b3813-3d15-4756-820e-4520f9228368","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.467Z","lastModified":"2026-12-24T20:43:29.467Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"aa3471b7-c826-4d86-aa3d-ddc07a3d5c98"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b56b3813-3d15-4756-820e-4520f9228368","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.467Z","lastModified":"2026-12-24T20:43:29.467Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"aa3471b7-c826-4d86-aa3d-ddc07a3d5c98"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"members":[{"value":"f21d30cb-e8ac-4205-83c8-d3bac50dc529"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b56b3813-3d15-4756-820e-4520f9228368","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.467Z","lastModified":"2026-12-24T20:43:29.472Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"aa3471b7-c826-4d86-aa3d-ddc07a3d5c98"},{"value":"f21d30cb-e8ac-4205-83c8-d3bac50dc529"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b56b3813-3d15-4756-820e-4520f9228368","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.467Z","lastModified":"2026-12-24T20:43:29.472Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"aa3471b7-c826-4d86-aa3d-ddc07a3d5c98"},{"value":"f21d30cb-e8ac-4205-83c8-d3bac50dc529"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"members":[{"value":"f21d30cb-e8ac-4205-83c8-d3bac50dc529"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b56b3813-3d15-4756-820e-4520f9228368","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.467Z","lastModified":"2026-12-24T20:43:29.477Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"aa3471b7-c826-4d86-aa3d-ddc07a3d5c98"},{"value":"f21d30cb-e8ac-4205-83c8-d3bac50dc529"},{"value":"f21d30cb-e8ac-4205-83c8-d3bac50dc529"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b56b3813-3d15-4756-820e-4520f9228368","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.467Z","lastModified":"2026-12-24T20:43:29.477Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b56b3813-3d15-4756-820e-4520f9228368"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"aa3471b7-c826-4d86-aa3d-ddc07a3d5c98"},{"value":"f21d30cb-e8ac-4205-83c8-d3bac50dc529"},{"value":"f21d30cb-e8ac-4205-83c8-d3bac50dc529"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ada.mail@example.com"}],"externalId":"sp5mcwxyw4vkh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"11fceea9-a6f8-4bbb-9af0-a752f9ea672a","externalId":"sp5mcwxyw4vkh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.389Z","lastModified":"2026-12-24T20:43:29.389Z","location":"http://127.0.0.1:37625/scim/v2/Users/11fceea9-a6f8-4bbb-9af0-a752f9ea672a"},"userName":"sp5mcwxyw4vkh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ben.mail@example.com"}],"externalId":"sp5mcwxyw4vkh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"269df27f-adc3-4ea4-8647-47753f6ce05a","externalId":"sp5mcwxyw4vkh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.390Z","lastModified":"2026-12-24T20:43:29.390Z","location":"http://127.0.0.1:37625/scim/v2/Users/269df27f-adc3-4ea4-8647-47753f6ce05a"},"userName":"sp5mcwxyw4vkh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"11fceea9-a6f8-4bbb-9af0-a752f9ea672a"},{"value":"269df27f-adc3-4ea4-8647-47753f6ce05a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0a3c89be-2a8f-4e7a-882a-64dcb348c419","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.393Z","lastModified":"2026-12-24T20:43:29.393Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"11fceea9-a6f8-4bbb-9af0-a752f9ea672a"},{"value":"269df27f-adc3-4ea4-8647-47753f6ce05a"}]}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0a3c89be-2a8f-4e7a-882a-64dcb348c419","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.393Z","lastModified":"2026-12-24T20:43:29.393Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"11fceea9-a6f8-4bbb-9af0-a752f9ea672a"},{"value":"269df27f-adc3-4ea4-8647-47753f6ce05a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"},{"op":"add","path":"members","value":[{"value":"269df27f-adc3-4ea4-8647-47753f6ce05a"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0a3c89be-2a8f-4e7a-882a-64dcb348c419","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.393Z","lastModified":"2026-12-24T20:43:29.396Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"269df27f-adc3-4ea4-8647-47753f6ce05a"}]}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0a3c89be-2a8f-4e7a-882a-64dcb348c419","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.393Z","lastModified":"2026-12-24T20:43:29.396Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"269df27f-adc3-4ea4-8647-47753f6ce05a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0a3c89be-2a8f-4e7a-882a-64dcb348c419","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.393Z","lastModified":"2026-12-24T20:43:29.398Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419"},"displayName":"sp5mcwxyw4vkh-ops"}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0a3c89be-2a8f-4e7a-882a-64dcb348c419","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.393Z","lastModified":"2026-12-24T20:43:29.398Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0a3c89be-2a8f-4e7a-882a-64dcb348c419"},"displayName":"sp5mcwxyw4vkh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1pau5-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"59ebf2e2-255a-4b1e-85c3-7aa209ad53bc","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.743Z","lastModified":"2026-12-24T20:43:40.743Z","location":"http://127.0.0.1:37625/scim/v2/Groups/59ebf2e2-255a-4b1e-85c3-7aa209ad53bc"},"displayName":"sp5mcwxo1pau5-ops"}'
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
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:37625/scim/v2/Groups/59ebf2e2-255a-4b1e-85c3-7aa209ad53bc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"59ebf2e2-255a-4b1e-85c3-7aa209ad53bc","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.743Z","lastModified":"2026-12-24T20:43:40.743Z","location":"http://127.0.0.1:37625/scim/v2/Groups/59ebf2e2-255a-4b1e-85c3-7aa209ad53bc"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"displayName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:37625/scim/v2/Groups/59ebf2e2-255a-4b1e-85c3-7aa209ad53bc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''displayName'' is missing for ''remove'' op of operation 1 in PatchOp
      request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:37625/scim/v2/Groups/59ebf2e2-255a-4b1e-85c3-7aa209ad53bc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"59ebf2e2-255a-4b1e-85c3-7aa209ad53bc","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.743Z","lastModified":"2026-12-24T20:43:40.743Z","location":"http://127.0.0.1:37625/scim/v2/Groups/59ebf2e2-255a-4b1e-85c3-7aa209ad53bc"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6c5bz","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6c5bz-ada.mail@example.com"}],"externalId":"sp5mcwxq6c5bz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6c5bz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.374Z","lastModified":"2026-12-24T20:43:29.374Z","location":"http://127.0.0.1:37625/scim/v2/Users/c49c0fa9-ccb6-4350-80e6-eeda32c24d87"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"92c0632a-b3fb-4697-8da3-4c21f7aead29","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.376Z","lastModified":"2026-12-24T20:43:29.376Z","location":"http://127.0.0.1:37625/scim/v2/Groups/92c0632a-b3fb-4697-8da3-4c21f7aead29"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Groups/92c0632a-b3fb-4697-8da3-4c21f7aead29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"92c0632a-b3fb-4697-8da3-4c21f7aead29","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.376Z","lastModified":"2026-12-24T20:43:29.376Z","location":"http://127.0.0.1:37625/scim/v2/Groups/92c0632a-b3fb-4697-8da3-4c21f7aead29"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"815f8c12-6f6b-4ff9-b9bc-4fd691416768","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.378Z","lastModified":"2026-12-24T20:43:29.378Z","location":"http://127.0.0.1:37625/scim/v2/Groups/815f8c12-6f6b-4ff9-b9bc-4fd691416768"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Groups/815f8c12-6f6b-4ff9-b9bc-4fd691416768
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"815f8c12-6f6b-4ff9-b9bc-4fd691416768","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.378Z","lastModified":"2026-12-24T20:43:29.378Z","location":"http://127.0.0.1:37625/scim/v2/Groups/815f8c12-6f6b-4ff9-b9bc-4fd691416768"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"c49c0fa9-ccb6-4350-80e6-eeda32c24d87\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Groups/92c0632a-b3fb-4697-8da3-4c21f7aead29
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"92c0632a-b3fb-4697-8da3-4c21f7aead29","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.376Z","lastModified":"2026-12-24T20:43:29.381Z","location":"http://127.0.0.1:37625/scim/v2/Groups/92c0632a-b3fb-4697-8da3-4c21f7aead29"},"displayName":"sp5mcwxq6c5bz-ops"}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Groups/92c0632a-b3fb-4697-8da3-4c21f7aead29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"92c0632a-b3fb-4697-8da3-4c21f7aead29","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.376Z","lastModified":"2026-12-24T20:43:29.381Z","location":"http://127.0.0.1:37625/scim/v2/Groups/92c0632a-b3fb-4697-8da3-4c21f7aead29"},"displayName":"sp5mcwxq6c5bz-ops"}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Groups/815f8c12-6f6b-4ff9-b9bc-4fd691416768
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"815f8c12-6f6b-4ff9-b9bc-4fd691416768","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.378Z","lastModified":"2026-12-24T20:43:29.378Z","location":"http://127.0.0.1:37625/scim/v2/Groups/815f8c12-6f6b-4ff9-b9bc-4fd691416768"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:37625/scim/v2/Users/c49c0fa9-ccb6-4350-80e6-eeda32c24d87
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c49c0fa9-ccb6-4350-80e6-eeda32c24d87","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.374Z","lastModified":"2026-12-24T20:43:29.374Z","location":"http://127.0.0.1:37625/scim/v2/Users/c49c0fa9-ccb6-4350-80e6-eeda32c24d87"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ada.mail@example.com"}],"externalId":"sp5mcwx1q849f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4eec6d82-736b-488b-9322-095fb96f3583","externalId":"sp5mcwx1q849f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.930Z","lastModified":"2026-12-24T20:43:29.930Z","location":"http://127.0.0.1:37625/scim/v2/Users/4eec6d82-736b-488b-9322-095fb96f3583"},"userName":"sp5mcwx1q849f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ben.mail@example.com"}],"externalId":"sp5mcwx1q849f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24537b9c-f80f-467b-b2db-b9037e039fe5","externalId":"sp5mcwx1q849f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.931Z","lastModified":"2026-12-24T20:43:29.931Z","location":"http://127.0.0.1:37625/scim/v2/Users/24537b9c-f80f-467b-b2db-b9037e039fe5"},"userName":"sp5mcwx1q849f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1q849f-ops","members":[{"value":"4eec6d82-736b-488b-9322-095fb96f3583"},{"value":"24537b9c-f80f-467b-b2db-b9037e039fe5"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.937Z","lastModified":"2026-12-24T20:43:29.937Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"4eec6d82-736b-488b-9322-095fb96f3583"},{"value":"24537b9c-f80f-467b-b2db-b9037e039fe5"}]}'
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
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:37625/scim/v2/Groups/1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.937Z","lastModified":"2026-12-24T20:43:29.937Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"4eec6d82-736b-488b-9322-095fb96f3583"},{"value":"24537b9c-f80f-467b-b2db-b9037e039fe5"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"4eec6d82-736b-488b-9322-095fb96f3583\" or value eq \"24537b9c-f80f-467b-b2db-b9037e039fe5\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:37625/scim/v2/Groups/1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.937Z","lastModified":"2026-12-24T20:43:29.944Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa"},"displayName":"sp5mcwx1q849f-ops"}'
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
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:37625/scim/v2/Groups/1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.937Z","lastModified":"2026-12-24T20:43:29.944Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1d2af55c-e62e-4b6c-8d2e-c446c5f9b1fa"},"displayName":"sp5mcwx1q849f-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx187f9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx187f9b-ada.mail@example.com"}],"externalId":"sp5mcwx187f9b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx187f9b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"300e3750-eb8e-475c-a08c-04fcc40cf097","externalId":"sp5mcwx187f9b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.585Z","lastModified":"2026-12-24T20:43:32.585Z","location":"http://127.0.0.1:37625/scim/v2/Users/300e3750-eb8e-475c-a08c-04fcc40cf097"},"userName":"sp5mcwx187f9b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx187f9b","active":true,"emails":[{"value":"sp5mcwx187f9b-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx187f9b-ops","members":[{"value":"300e3750-eb8e-475c-a08c-04fcc40cf097"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c758687f-2430-497a-b306-80ceb3f941a6","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.592Z","lastModified":"2026-12-24T20:43:32.592Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c758687f-2430-497a-b306-80ceb3f941a6"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"300e3750-eb8e-475c-a08c-04fcc40cf097"}]}'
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
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:37625/scim/v2/Groups/c758687f-2430-497a-b306-80ceb3f941a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c758687f-2430-497a-b306-80ceb3f941a6","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.592Z","lastModified":"2026-12-24T20:43:32.592Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c758687f-2430-497a-b306-80ceb3f941a6"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"300e3750-eb8e-475c-a08c-04fcc40cf097"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"2beb8af6-f0fe-4000-8000-39bd2ad4dd1d\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:37625/scim/v2/Groups/c758687f-2430-497a-b306-80ceb3f941a6
    method: PATCH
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
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:37625/scim/v2/Groups/c758687f-2430-497a-b306-80ceb3f941a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c758687f-2430-497a-b306-80ceb3f941a6","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.592Z","lastModified":"2026-12-24T20:43:32.598Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c758687f-2430-497a-b306-80ceb3f941a6"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"300e3750-eb8e-475c-a08c-04fcc40cf097"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxak6kuj","emails":[{"primary":true,"type":"work","value":"sp5mcwxak6kuj-ada.mail@example.com"}],"externalId":"sp5mcwxak6kuj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxak6kuj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a563aae-d548-489b-9613-efe7d692c747","externalId":"sp5mcwxak6kuj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.601Z","lastModified":"2026-12-24T20:43:34.601Z","location":"http://127.0.0.1:37625/scim/v2/Users/9a563aae-d548-489b-9613-efe7d692c747"},"userName":"sp5mcwxak6kuj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxak6kuj","active":true,"emails":[{"value":"sp5mcwxak6kuj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxak6kuj-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f301959b-476d-492c-b7dc-310b36b140a1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.604Z","lastModified":"2026-12-24T20:43:34.604Z","location":"http://127.0.0.1:37625/scim/v2/Groups/f301959b-476d-492c-b7dc-310b36b140a1"},"displayName":"sp5mcwxak6kuj-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"9a563aae-d548-489b-9613-efe7d692c747\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:37625/scim/v2/Groups/f301959b-476d-492c-b7dc-310b36b140a1
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ada.mail@example.com"}],"externalId":"sp5mcwx0phoud-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a920780-a97a-4dbd-bc0b-de95fd0e8c2b","externalId":"sp5mcwx0phoud-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.081Z","lastModified":"2026-12-24T20:43:30.081Z","location":"http://127.0.0.1:37625/scim/v2/Users/0a920780-a97a-4dbd-bc0b-de95fd0e8c2b"},"userName":"sp5mcwx0phoud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ben.mail@example.com"}],"externalId":"sp5mcwx0phoud-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a51bae79-090c-4b3e-91d1-10700d1b46f6","externalId":"sp5mcwx0phoud-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.083Z","lastModified":"2026-12-24T20:43:30.083Z","location":"http://127.0.0.1:37625/scim/v2/Users/a51bae79-090c-4b3e-91d1-10700d1b46f6"},"userName":"sp5mcwx0phoud-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0phoud-ops","members":[{"value":"0a920780-a97a-4dbd-bc0b-de95fd0e8c2b"},{"value":"a51bae79-090c-4b3e-91d1-10700d1b46f6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82f19f78-c0c8-4ce4-8540-e4833aa7f04a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.091Z","lastModified":"2026-12-24T20:43:30.091Z","location":"http://127.0.0.1:37625/scim/v2/Groups/82f19f78-c0c8-4ce4-8540-e4833aa7f04a"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"0a920780-a97a-4dbd-bc0b-de95fd0e8c2b"},{"value":"a51bae79-090c-4b3e-91d1-10700d1b46f6"}]}'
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
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:37625/scim/v2/Groups/82f19f78-c0c8-4ce4-8540-e4833aa7f04a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82f19f78-c0c8-4ce4-8540-e4833aa7f04a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.091Z","lastModified":"2026-12-24T20:43:30.091Z","location":"http://127.0.0.1:37625/scim/v2/Groups/82f19f78-c0c8-4ce4-8540-e4833aa7f04a"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"0a920780-a97a-4dbd-bc0b-de95fd0e8c2b"},{"value":"a51bae79-090c-4b3e-91d1-10700d1b46f6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"0a920780-a97a-4dbd-bc0b-de95fd0e8c2b\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:37625/scim/v2/Groups/82f19f78-c0c8-4ce4-8540-e4833aa7f04a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82f19f78-c0c8-4ce4-8540-e4833aa7f04a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.091Z","lastModified":"2026-12-24T20:43:30.094Z","location":"http://127.0.0.1:37625/scim/v2/Groups/82f19f78-c0c8-4ce4-8540-e4833aa7f04a"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"a51bae79-090c-4b3e-91d1-10700d1b46f6"}]}'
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
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:37625/scim/v2/Groups/82f19f78-c0c8-4ce4-8540-e4833aa7f04a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"82f19f78-c0c8-4ce4-8540-e4833aa7f04a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.091Z","lastModified":"2026-12-24T20:43:30.094Z","location":"http://127.0.0.1:37625/scim/v2/Groups/82f19f78-c0c8-4ce4-8540-e4833aa7f04a"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"a51bae79-090c-4b3e-91d1-10700d1b46f6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9wlsgy","emails":[{"primary":true,"type":"work","value":"sp5mcwx9wlsgy-ada.mail@example.com"}],"externalId":"sp5mcwx9wlsgy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9wlsgy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff4a9891-4221-4a22-9e35-d041b704031a","externalId":"sp5mcwx9wlsgy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.050Z","lastModified":"2026-12-24T20:43:31.050Z","location":"http://127.0.0.1:37625/scim/v2/Users/ff4a9891-4221-4a22-9e35-d041b704031a"},"userName":"sp5mcwx9wlsgy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9wlsgy","active":true,"emails":[{"value":"sp5mcwx9wlsgy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"ff4a9891-4221-4a22-9e35-d041b704031a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c0fbc9ab-3b42-449c-b852-634f30b58181","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.055Z","lastModified":"2026-12-24T20:43:31.055Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"ff4a9891-4221-4a22-9e35-d041b704031a"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c0fbc9ab-3b42-449c-b852-634f30b58181","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.055Z","lastModified":"2026-12-24T20:43:31.055Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"ff4a9891-4221-4a22-9e35-d041b704031a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx9wlsgy-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c0fbc9ab-3b42-449c-b852-634f30b58181","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.055Z","lastModified":"2026-12-24T20:43:31.061Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"ff4a9891-4221-4a22-9e35-d041b704031a"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c0fbc9ab-3b42-449c-b852-634f30b58181","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.055Z","lastModified":"2026-12-24T20:43:31.061Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"ff4a9891-4221-4a22-9e35-d041b704031a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"displayName":"sp5mcwx9wlsgy-service"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c0fbc9ab-3b42-449c-b852-634f30b58181","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.055Z","lastModified":"2026-12-24T20:43:31.067Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"ff4a9891-4221-4a22-9e35-d041b704031a"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c0fbc9ab-3b42-449c-b852-634f30b58181","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.055Z","lastModified":"2026-12-24T20:43:31.067Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c0fbc9ab-3b42-449c-b852-634f30b58181"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"ff4a9891-4221-4a22-9e35-d041b704031a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ada.mail@example.com"}],"externalId":"sp5mcwxuzujpj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ab00ff9-da10-4bb6-96a4-f60010306725","externalId":"sp5mcwxuzujpj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.408Z","lastModified":"2026-12-24T20:43:29.408Z","location":"http://127.0.0.1:37625/scim/v2/Users/9ab00ff9-da10-4bb6-96a4-f60010306725"},"userName":"sp5mcwxuzujpj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ben.mail@example.com"}],"externalId":"sp5mcwxuzujpj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9d71f2c-4c29-4653-a09e-0408d8c42f6e","externalId":"sp5mcwxuzujpj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.410Z","lastModified":"2026-12-24T20:43:29.410Z","location":"http://127.0.0.1:37625/scim/v2/Users/c9d71f2c-4c29-4653-a09e-0408d8c42f6e"},"userName":"sp5mcwxuzujpj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-cy.mail@example.com"}],"externalId":"sp5mcwxuzujpj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"207a0272-ef79-4c9c-91d7-8567acf704de","externalId":"sp5mcwxuzujpj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.412Z","lastModified":"2026-12-24T20:43:29.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/207a0272-ef79-4c9c-91d7-8567acf704de"},"userName":"sp5mcwxuzujpj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"9ab00ff9-da10-4bb6-96a4-f60010306725"},{"value":"c9d71f2c-4c29-4653-a09e-0408d8c42f6e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"17bc67cd-bf68-4e54-bbd4-2fab42733e71","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.419Z","lastModified":"2026-12-24T20:43:29.419Z","location":"http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"9ab00ff9-da10-4bb6-96a4-f60010306725"},{"value":"c9d71f2c-4c29-4653-a09e-0408d8c42f6e"}]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"17bc67cd-bf68-4e54-bbd4-2fab42733e71","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.419Z","lastModified":"2026-12-24T20:43:29.419Z","location":"http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"9ab00ff9-da10-4bb6-96a4-f60010306725"},{"value":"c9d71f2c-4c29-4653-a09e-0408d8c42f6e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[{"value":"c9d71f2c-4c29-4653-a09e-0408d8c42f6e"},{"value":"207a0272-ef79-4c9c-91d7-8567acf704de"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"17bc67cd-bf68-4e54-bbd4-2fab42733e71","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.419Z","lastModified":"2026-12-24T20:43:29.422Z","location":"http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"c9d71f2c-4c29-4653-a09e-0408d8c42f6e"},{"value":"207a0272-ef79-4c9c-91d7-8567acf704de"}]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"17bc67cd-bf68-4e54-bbd4-2fab42733e71","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.419Z","lastModified":"2026-12-24T20:43:29.422Z","location":"http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"c9d71f2c-4c29-4653-a09e-0408d8c42f6e"},{"value":"207a0272-ef79-4c9c-91d7-8567acf704de"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"17bc67cd-bf68-4e54-bbd4-2fab42733e71","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.419Z","lastModified":"2026-12-24T20:43:29.451Z","location":"http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"17bc67cd-bf68-4e54-bbd4-2fab42733e71","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.419Z","lastModified":"2026-12-24T20:43:29.451Z","location":"http://127.0.0.1:37625/scim/v2/Groups/17bc67cd-bf68-4e54-bbd4-2fab42733e71"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx7qvz2","emails":[{"primary":true,"type":"work","value":"sp5mcwxx7qvz2-ada.mail@example.com"}],"externalId":"sp5mcwxx7qvz2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx7qvz2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33aa0a79-0e6b-4467-bf85-b240c5ebde60","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.871Z","lastModified":"2026-12-24T20:43:31.871Z","location":"http://127.0.0.1:37625/scim/v2/Users/33aa0a79-0e6b-4467-bf85-b240c5ebde60"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"33aa0a79-0e6b-4467-bf85-b240c5ebde60"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"509a66f7-1d29-40e1-91f3-2b7d7f4d0390","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.876Z","lastModified":"2026-12-24T20:43:31.876Z","location":"http://127.0.0.1:37625/scim/v2/Groups/509a66f7-1d29-40e1-91f3-2b7d7f4d0390"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"33aa0a79-0e6b-4467-bf85-b240c5ebde60"}]}'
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
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:37625/scim/v2/Groups/509a66f7-1d29-40e1-91f3-2b7d7f4d0390
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"509a66f7-1d29-40e1-91f3-2b7d7f4d0390","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.876Z","lastModified":"2026-12-24T20:43:31.876Z","location":"http://127.0.0.1:37625/scim/v2/Groups/509a66f7-1d29-40e1-91f3-2b7d7f4d0390"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"33aa0a79-0e6b-4467-bf85-b240c5ebde60"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxx7qvz2"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:37625/scim/v2/Users/33aa0a79-0e6b-4467-bf85-b240c5ebde60
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33aa0a79-0e6b-4467-bf85-b240c5ebde60","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.871Z","lastModified":"2026-12-24T20:43:31.884Z","location":"http://127.0.0.1:37625/scim/v2/Users/33aa0a79-0e6b-4467-bf85-b240c5ebde60"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:37625/scim/v2/Groups/509a66f7-1d29-40e1-91f3-2b7d7f4d0390
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"509a66f7-1d29-40e1-91f3-2b7d7f4d0390","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.876Z","lastModified":"2026-12-24T20:43:31.876Z","location":"http://127.0.0.1:37625/scim/v2/Groups/509a66f7-1d29-40e1-91f3-2b7d7f4d0390"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"33aa0a79-0e6b-4467-bf85-b240c5ebde60"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
