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
    url: http://127.0.0.1:37625/scim/v2/Groups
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44809555-8cc7-45ad-ac6a-157d9661287a","externalId":"sp5mcwxr7i5au-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.276Z","lastModified":"2026-12-24T20:43:34.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/44809555-8cc7-45ad-ac6a-157d9661287a"},"userName":"sp5mcwxr7i5au-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxr7i5au-ops","members":[{"$ref":"http://127.0.0.1:37625/scim/v2/Users/44809555-8cc7-45ad-ac6a-157d9661287a","type":"User","value":"44809555-8cc7-45ad-ac6a-157d9661287a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c81d61b2-5f06-4976-bde1-1c1fd9c69de4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.281Z","lastModified":"2026-12-24T20:43:34.281Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c81d61b2-5f06-4976-bde1-1c1fd9c69de4"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"44809555-8cc7-45ad-ac6a-157d9661287a","$ref":"http://127.0.0.1:37625/scim/v2/Users/44809555-8cc7-45ad-ac6a-157d9661287a","type":"User"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/c81d61b2-5f06-4976-bde1-1c1fd9c69de4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c81d61b2-5f06-4976-bde1-1c1fd9c69de4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.281Z","lastModified":"2026-12-24T20:43:34.281Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c81d61b2-5f06-4976-bde1-1c1fd9c69de4"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"44809555-8cc7-45ad-ac6a-157d9661287a","$ref":"http://127.0.0.1:37625/scim/v2/Users/44809555-8cc7-45ad-ac6a-157d9661287a","type":"User"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3716e3f-0795-4088-b4cf-15c36057eb5f","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.940Z","lastModified":"2026-12-24T20:43:35.940Z","location":"http://127.0.0.1:37625/scim/v2/Users/a3716e3f-0795-4088-b4cf-15c36057eb5f"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"a3716e3f-0795-4088-b4cf-15c36057eb5f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"31d5893a-a23c-480c-9889-c7e5bbf3f397","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.945Z","lastModified":"2026-12-24T20:43:35.945Z","location":"http://127.0.0.1:37625/scim/v2/Groups/31d5893a-a23c-480c-9889-c7e5bbf3f397"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"a3716e3f-0795-4088-b4cf-15c36057eb5f"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/31d5893a-a23c-480c-9889-c7e5bbf3f397
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"31d5893a-a23c-480c-9889-c7e5bbf3f397","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.945Z","lastModified":"2026-12-24T20:43:35.945Z","location":"http://127.0.0.1:37625/scim/v2/Groups/31d5893a-a23c-480c-9889-c7e5bbf3f397"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"a3716e3f-0795-4088-b4cf-15c36057eb5f"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/31d5893a-a23c-480c-9889-c7e5bbf3f397
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"31d5893a-a23c-480c-9889-c7e5bbf3f397","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.945Z","lastModified":"2026-12-24T20:43:35.945Z","location":"http://127.0.0.1:37625/scim/v2/Groups/31d5893a-a23c-480c-9889-c7e5bbf3f397"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"a3716e3f-0795-4088-b4cf-15c36057eb5f"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0328d742-a5b5-4229-b937-986dae90bd71","meta":{"resourceType":"Group","created":"2026-12-24T20:43:38.187Z","lastModified":"2026-12-24T20:43:38.187Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0328d742-a5b5-4229-b937-986dae90bd71"},"displayName":"sp5mcwxcfb3g3-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcfb3g3-outer","members":[{"type":"Group","value":"0328d742-a5b5-4229-b937-986dae90bd71"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"47759502-6cc4-4116-a6a5-010d3b307d7f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:38.191Z","lastModified":"2026-12-24T20:43:38.191Z","location":"http://127.0.0.1:37625/scim/v2/Groups/47759502-6cc4-4116-a6a5-010d3b307d7f"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"0328d742-a5b5-4229-b937-986dae90bd71","type":"Group"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/47759502-6cc4-4116-a6a5-010d3b307d7f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"47759502-6cc4-4116-a6a5-010d3b307d7f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:38.191Z","lastModified":"2026-12-24T20:43:38.191Z","location":"http://127.0.0.1:37625/scim/v2/Groups/47759502-6cc4-4116-a6a5-010d3b307d7f"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"0328d742-a5b5-4229-b937-986dae90bd71","type":"Group"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"639be4ae-2616-4507-9e04-a508c0ba1607","externalId":"sp5mcwx19musz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.733Z","lastModified":"2026-12-24T20:43:34.733Z","location":"http://127.0.0.1:37625/scim/v2/Users/639be4ae-2616-4507-9e04-a508c0ba1607"},"userName":"sp5mcwx19musz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx19musz-ops","members":[{"value":"639be4ae-2616-4507-9e04-a508c0ba1607"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"49bfc419-bc22-4068-92a4-b203485841d6","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.740Z","lastModified":"2026-12-24T20:43:34.740Z","location":"http://127.0.0.1:37625/scim/v2/Groups/49bfc419-bc22-4068-92a4-b203485841d6"},"displayName":"sp5mcwx19musz-ops","members":[{"value":"639be4ae-2616-4507-9e04-a508c0ba1607"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee08c4c4-98a6-49ef-b0a3-dd0ac6720e83","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.252Z","lastModified":"2026-12-24T20:43:40.252Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee08c4c4-98a6-49ef-b0a3-dd0ac6720e83"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"ee08c4c4-98a6-49ef-b0a3-dd0ac6720e83"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"023c6805-d0a8-4db3-907e-82e8f8ec74f5","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.257Z","lastModified":"2026-12-24T20:43:40.257Z","location":"http://127.0.0.1:37625/scim/v2/Groups/023c6805-d0a8-4db3-907e-82e8f8ec74f5"},"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"ee08c4c4-98a6-49ef-b0a3-dd0ac6720e83"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/ee08c4c4-98a6-49ef-b0a3-dd0ac6720e83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee08c4c4-98a6-49ef-b0a3-dd0ac6720e83","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.252Z","lastModified":"2026-12-24T20:43:40.252Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee08c4c4-98a6-49ef-b0a3-dd0ac6720e83"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"320e3483-7895-4d0a-aaf1-434c944effe9","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.254Z","lastModified":"2026-12-24T20:43:36.254Z","location":"http://127.0.0.1:37625/scim/v2/Users/320e3483-7895-4d0a-aaf1-434c944effe9"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxvok2af-ops","members":[{"value":"320e3483-7895-4d0a-aaf1-434c944effe9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b7c699f-e24b-4841-af4d-807cd60a5bbe","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.261Z","lastModified":"2026-12-24T20:43:36.261Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6b7c699f-e24b-4841-af4d-807cd60a5bbe"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"320e3483-7895-4d0a-aaf1-434c944effe9"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/6b7c699f-e24b-4841-af4d-807cd60a5bbe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b7c699f-e24b-4841-af4d-807cd60a5bbe","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.261Z","lastModified":"2026-12-24T20:43:36.261Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6b7c699f-e24b-4841-af4d-807cd60a5bbe"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"320e3483-7895-4d0a-aaf1-434c944effe9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-art","members":[{"value":"320e3483-7895-4d0a-aaf1-434c944effe9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37f94dd8-897e-43fc-8e3f-a9791b4f697b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.266Z","lastModified":"2026-12-24T20:43:36.266Z","location":"http://127.0.0.1:37625/scim/v2/Groups/37f94dd8-897e-43fc-8e3f-a9791b4f697b"},"displayName":"sp5mcwxvok2af-art","members":[{"value":"320e3483-7895-4d0a-aaf1-434c944effe9"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/37f94dd8-897e-43fc-8e3f-a9791b4f697b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37f94dd8-897e-43fc-8e3f-a9791b4f697b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.266Z","lastModified":"2026-12-24T20:43:36.266Z","location":"http://127.0.0.1:37625/scim/v2/Groups/37f94dd8-897e-43fc-8e3f-a9791b4f697b"},"displayName":"sp5mcwxvok2af-art","members":[{"value":"320e3483-7895-4d0a-aaf1-434c944effe9"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c4437f1d-48e1-46ee-a25b-a9ddfb9e2e2e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.270Z","lastModified":"2026-12-24T20:43:36.270Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c4437f1d-48e1-46ee-a25b-a9ddfb9e2e2e"},"displayName":"sp5mcwxvok2af-dev"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/320e3483-7895-4d0a-aaf1-434c944effe9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"320e3483-7895-4d0a-aaf1-434c944effe9","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.254Z","lastModified":"2026-12-24T20:43:36.254Z","location":"http://127.0.0.1:37625/scim/v2/Users/320e3483-7895-4d0a-aaf1-434c944effe9"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8ce3cc9-507c-4d9c-9e65-113cd965273c","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.748Z","lastModified":"2026-12-24T20:43:29.748Z","location":"http://127.0.0.1:37625/scim/v2/Users/c8ce3cc9-507c-4d9c-9e65-113cd965273c"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxg1szco-ops","members":[{"value":"c8ce3cc9-507c-4d9c-9e65-113cd965273c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"233708e2-6230-4fdf-8b50-4240c7672798","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.756Z","lastModified":"2026-12-24T20:43:29.756Z","location":"http://127.0.0.1:37625/scim/v2/Groups/233708e2-6230-4fdf-8b50-4240c7672798"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"c8ce3cc9-507c-4d9c-9e65-113cd965273c"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/233708e2-6230-4fdf-8b50-4240c7672798
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"233708e2-6230-4fdf-8b50-4240c7672798","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.756Z","lastModified":"2026-12-24T20:43:29.756Z","location":"http://127.0.0.1:37625/scim/v2/Groups/233708e2-6230-4fdf-8b50-4240c7672798"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"c8ce3cc9-507c-4d9c-9e65-113cd965273c"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/c8ce3cc9-507c-4d9c-9e65-113cd965273c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8ce3cc9-507c-4d9c-9e65-113cd965273c","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.748Z","lastModified":"2026-12-24T20:43:29.748Z","location":"http://127.0.0.1:37625/scim/v2/Users/c8ce3cc9-507c-4d9c-9e65-113cd965273c"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4ad5ed19-59c9-4036-918c-ff3dd037b7d6","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.736Z","lastModified":"2026-12-24T20:43:29.736Z","location":"http://127.0.0.1:37625/scim/v2/Users/4ad5ed19-59c9-4036-918c-ff3dd037b7d6"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"4ad5ed19-59c9-4036-918c-ff3dd037b7d6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e784804e-6a21-4118-a26a-c330e6ac56d5","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.739Z","lastModified":"2026-12-24T20:43:29.739Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e784804e-6a21-4118-a26a-c330e6ac56d5"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"4ad5ed19-59c9-4036-918c-ff3dd037b7d6"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e784804e-6a21-4118-a26a-c330e6ac56d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e784804e-6a21-4118-a26a-c330e6ac56d5","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.739Z","lastModified":"2026-12-24T20:43:29.739Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e784804e-6a21-4118-a26a-c330e6ac56d5"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"4ad5ed19-59c9-4036-918c-ff3dd037b7d6"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/4ad5ed19-59c9-4036-918c-ff3dd037b7d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4ad5ed19-59c9-4036-918c-ff3dd037b7d6","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.736Z","lastModified":"2026-12-24T20:43:29.736Z","location":"http://127.0.0.1:37625/scim/v2/Users/4ad5ed19-59c9-4036-918c-ff3dd037b7d6"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5f46abe-c681-4245-9ebf-820dfe998d3b","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.950Z","lastModified":"2026-12-24T20:43:35.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/e5f46abe-c681-4245-9ebf-820dfe998d3b"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx4qulov-inner","members":[{"value":"e5f46abe-c681-4245-9ebf-820dfe998d3b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"88cde1df-c0a3-4534-b2ef-44c17573a430","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.954Z","lastModified":"2026-12-24T20:43:35.954Z","location":"http://127.0.0.1:37625/scim/v2/Groups/88cde1df-c0a3-4534-b2ef-44c17573a430"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"e5f46abe-c681-4245-9ebf-820dfe998d3b"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/88cde1df-c0a3-4534-b2ef-44c17573a430
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"88cde1df-c0a3-4534-b2ef-44c17573a430","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.954Z","lastModified":"2026-12-24T20:43:35.954Z","location":"http://127.0.0.1:37625/scim/v2/Groups/88cde1df-c0a3-4534-b2ef-44c17573a430"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"e5f46abe-c681-4245-9ebf-820dfe998d3b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4qulov-outer","members":[{"type":"Group","value":"88cde1df-c0a3-4534-b2ef-44c17573a430"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d51fd564-ffd2-4e72-b856-da433e2764c6","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.958Z","lastModified":"2026-12-24T20:43:35.958Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d51fd564-ffd2-4e72-b856-da433e2764c6"},"displayName":"sp5mcwx4qulov-outer","members":[{"value":"88cde1df-c0a3-4534-b2ef-44c17573a430","type":"Group"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/e5f46abe-c681-4245-9ebf-820dfe998d3b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5f46abe-c681-4245-9ebf-820dfe998d3b","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.950Z","lastModified":"2026-12-24T20:43:35.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/e5f46abe-c681-4245-9ebf-820dfe998d3b"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4qulov","active":true,"emails":[{"value":"sp5mcwx4qulov-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
