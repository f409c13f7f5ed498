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
    url: http://127.0.0.1:43367/scim/v2/Groups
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6d16ee1-db09-4f0c-bac6-10b5ad47d720","externalId":"sp5mcwxr7i5au-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.480Z","lastModified":"2026-12-24T22:34:52.480Z","location":"http://127.0.0.1:43367/scim/v2/Users/e6d16ee1-db09-4f0c-bac6-10b5ad47d720"},"userName":"sp5mcwxr7i5au-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxr7i5au-ops","members":[{"$ref":"http://127.0.0.1:43367/scim/v2/Users/e6d16ee1-db09-4f0c-bac6-10b5ad47d720","type":"User","value":"e6d16ee1-db09-4f0c-bac6-10b5ad47d720"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aca4146d-d4cf-4f6a-b68c-a305902afb67","meta":{"resourceType":"Group","created":"2026-12-24T22:34:52.524Z","lastModified":"2026-12-24T22:34:52.524Z","location":"http://127.0.0.1:43367/scim/v2/Groups/aca4146d-d4cf-4f6a-b68c-a305902afb67"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"e6d16ee1-db09-4f0c-bac6-10b5ad47d720","$ref":"http://127.0.0.1:43367/scim/v2/Users/e6d16ee1-db09-4f0c-bac6-10b5ad47d720","type":"User"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/aca4146d-d4cf-4f6a-b68c-a305902afb67
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aca4146d-d4cf-4f6a-b68c-a305902afb67","meta":{"resourceType":"Group","created":"2026-12-24T22:34:52.524Z","lastModified":"2026-12-24T22:34:52.524Z","location":"http://127.0.0.1:43367/scim/v2/Groups/aca4146d-d4cf-4f6a-b68c-a305902afb67"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"e6d16ee1-db09-4f0c-bac6-10b5ad47d720","$ref":"http://127.0.0.1:43367/scim/v2/Users/e6d16ee1-db09-4f0c-bac6-10b5ad47d720","type":"User"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b24e2b70-529f-46b6-8a4b-07d1d7661561","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:59.871Z","lastModified":"2026-12-24T22:34:59.871Z","location":"http://127.0.0.1:43367/scim/v2/Users/b24e2b70-529f-46b6-8a4b-07d1d7661561"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"b24e2b70-529f-46b6-8a4b-07d1d7661561"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"039d3692-4b10-4e93-89a1-7f417bc4dcb5","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.930Z","lastModified":"2026-12-24T22:34:59.930Z","location":"http://127.0.0.1:43367/scim/v2/Groups/039d3692-4b10-4e93-89a1-7f417bc4dcb5"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"b24e2b70-529f-46b6-8a4b-07d1d7661561"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/039d3692-4b10-4e93-89a1-7f417bc4dcb5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"039d3692-4b10-4e93-89a1-7f417bc4dcb5","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.930Z","lastModified":"2026-12-24T22:34:59.930Z","location":"http://127.0.0.1:43367/scim/v2/Groups/039d3692-4b10-4e93-89a1-7f417bc4dcb5"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"b24e2b70-529f-46b6-8a4b-07d1d7661561"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/039d3692-4b10-4e93-89a1-7f417bc4dcb5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"039d3692-4b10-4e93-89a1-7f417bc4dcb5","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.930Z","lastModified":"2026-12-24T22:34:59.930Z","location":"http://127.0.0.1:43367/scim/v2/Groups/039d3692-4b10-4e93-89a1-7f417bc4dcb5"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"b24e2b70-529f-46b6-8a4b-07d1d7661561"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5dc65ee1-2af1-4140-a96c-c1882e118da2","meta":{"resourceType":"Group","created":"2026-12-24T22:35:10.259Z","lastModified":"2026-12-24T22:35:10.259Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5dc65ee1-2af1-4140-a96c-c1882e118da2"},"displayName":"sp5mcwxcfb3g3-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcfb3g3-outer","members":[{"type":"Group","value":"5dc65ee1-2af1-4140-a96c-c1882e118da2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37159697-aa6e-44a1-a1d8-f8ec999e0640","meta":{"resourceType":"Group","created":"2026-12-24T22:35:10.287Z","lastModified":"2026-12-24T22:35:10.287Z","location":"http://127.0.0.1:43367/scim/v2/Groups/37159697-aa6e-44a1-a1d8-f8ec999e0640"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"5dc65ee1-2af1-4140-a96c-c1882e118da2","type":"Group"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/37159697-aa6e-44a1-a1d8-f8ec999e0640
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37159697-aa6e-44a1-a1d8-f8ec999e0640","meta":{"resourceType":"Group","created":"2026-12-24T22:35:10.287Z","lastModified":"2026-12-24T22:35:10.287Z","location":"http://127.0.0.1:43367/scim/v2/Groups/37159697-aa6e-44a1-a1d8-f8ec999e0640"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"5dc65ee1-2af1-4140-a96c-c1882e118da2","type":"Group"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ddd3e919-158c-4c45-ae17-6703d1c86294","externalId":"sp5mcwx19musz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.577Z","lastModified":"2026-12-24T22:34:54.577Z","location":"http://127.0.0.1:43367/scim/v2/Users/ddd3e919-158c-4c45-ae17-6703d1c86294"},"userName":"sp5mcwx19musz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx19musz-ops","members":[{"value":"ddd3e919-158c-4c45-ae17-6703d1c86294"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1f48a67f-2183-4952-9f42-8994989a8f5d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:54.606Z","lastModified":"2026-12-24T22:34:54.606Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1f48a67f-2183-4952-9f42-8994989a8f5d"},"displayName":"sp5mcwx19musz-ops","members":[{"value":"ddd3e919-158c-4c45-ae17-6703d1c86294"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"077996ba-6229-47ce-bbcc-369492c9238d","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.187Z","lastModified":"2026-12-24T22:35:16.187Z","location":"http://127.0.0.1:43367/scim/v2/Users/077996ba-6229-47ce-bbcc-369492c9238d"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"077996ba-6229-47ce-bbcc-369492c9238d"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a70484b2-37cc-4581-b2cb-2f848647dd3d","meta":{"resourceType":"Group","created":"2026-12-24T22:35:16.197Z","lastModified":"2026-12-24T22:35:16.197Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a70484b2-37cc-4581-b2cb-2f848647dd3d"},"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"077996ba-6229-47ce-bbcc-369492c9238d"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/077996ba-6229-47ce-bbcc-369492c9238d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"077996ba-6229-47ce-bbcc-369492c9238d","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.187Z","lastModified":"2026-12-24T22:35:16.187Z","location":"http://127.0.0.1:43367/scim/v2/Users/077996ba-6229-47ce-bbcc-369492c9238d"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c6db943-c1d2-4f7b-a704-ab590edb49d0","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.821Z","lastModified":"2026-12-24T22:35:01.821Z","location":"http://127.0.0.1:43367/scim/v2/Users/0c6db943-c1d2-4f7b-a704-ab590edb49d0"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxvok2af-ops","members":[{"value":"0c6db943-c1d2-4f7b-a704-ab590edb49d0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2f3996a6-ce0e-40a4-8b25-96b31b3921f9","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.875Z","lastModified":"2026-12-24T22:35:01.875Z","location":"http://127.0.0.1:43367/scim/v2/Groups/2f3996a6-ce0e-40a4-8b25-96b31b3921f9"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"0c6db943-c1d2-4f7b-a704-ab590edb49d0"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/2f3996a6-ce0e-40a4-8b25-96b31b3921f9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2f3996a6-ce0e-40a4-8b25-96b31b3921f9","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.875Z","lastModified":"2026-12-24T22:35:01.875Z","location":"http://127.0.0.1:43367/scim/v2/Groups/2f3996a6-ce0e-40a4-8b25-96b31b3921f9"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"0c6db943-c1d2-4f7b-a704-ab590edb49d0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-art","members":[{"value":"0c6db943-c1d2-4f7b-a704-ab590edb49d0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37f5c608-c00d-4c83-8a1a-3b25348d226c","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.908Z","lastModified":"2026-12-24T22:35:01.908Z","location":"http://127.0.0.1:43367/scim/v2/Groups/37f5c608-c00d-4c83-8a1a-3b25348d226c"},"displayName":"sp5mcwxvok2af-art","members":[{"value":"0c6db943-c1d2-4f7b-a704-ab590edb49d0"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/37f5c608-c00d-4c83-8a1a-3b25348d226c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37f5c608-c00d-4c83-8a1a-3b25348d226c","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.908Z","lastModified":"2026-12-24T22:35:01.908Z","location":"http://127.0.0.1:43367/scim/v2/Groups/37f5c608-c00d-4c83-8a1a-3b25348d226c"},"displayName":"sp5mcwxvok2af-art","members":[{"value":"0c6db943-c1d2-4f7b-a704-ab590edb49d0"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9eecf402-b5ec-4930-a8d3-e4dcb82093fa","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.928Z","lastModified":"2026-12-24T22:35:01.928Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9eecf402-b5ec-4930-a8d3-e4dcb82093fa"},"displayName":"sp5mcwxvok2af-dev"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/0c6db943-c1d2-4f7b-a704-ab590edb49d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c6db943-c1d2-4f7b-a704-ab590edb49d0","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.821Z","lastModified":"2026-12-24T22:35:01.821Z","location":"http://127.0.0.1:43367/scim/v2/Users/0c6db943-c1d2-4f7b-a704-ab590edb49d0"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"727de659-91ae-457d-ad5d-297d8143bb3e","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.227Z","lastModified":"2026-12-24T22:34:16.227Z","location":"http://127.0.0.1:43367/scim/v2/Users/727de659-91ae-457d-ad5d-297d8143bb3e"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxg1szco-ops","members":[{"value":"727de659-91ae-457d-ad5d-297d8143bb3e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"63012da3-5def-4ecb-ae1c-805e49b269da","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.248Z","lastModified":"2026-12-24T22:34:16.248Z","location":"http://127.0.0.1:43367/scim/v2/Groups/63012da3-5def-4ecb-ae1c-805e49b269da"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"727de659-91ae-457d-ad5d-297d8143bb3e"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/63012da3-5def-4ecb-ae1c-805e49b269da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"63012da3-5def-4ecb-ae1c-805e49b269da","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.248Z","lastModified":"2026-12-24T22:34:16.248Z","location":"http://127.0.0.1:43367/scim/v2/Groups/63012da3-5def-4ecb-ae1c-805e49b269da"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"727de659-91ae-457d-ad5d-297d8143bb3e"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/727de659-91ae-457d-ad5d-297d8143bb3e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"727de659-91ae-457d-ad5d-297d8143bb3e","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.227Z","lastModified":"2026-12-24T22:34:16.227Z","location":"http://127.0.0.1:43367/scim/v2/Users/727de659-91ae-457d-ad5d-297d8143bb3e"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb6cee5d-df4f-4a54-95d7-e1e20de8c21a","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.114Z","lastModified":"2026-12-24T22:34:16.114Z","location":"http://127.0.0.1:43367/scim/v2/Users/cb6cee5d-df4f-4a54-95d7-e1e20de8c21a"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"cb6cee5d-df4f-4a54-95d7-e1e20de8c21a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8777fd3d-db22-4f7d-a664-0e1d75f1048a","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.157Z","lastModified":"2026-12-24T22:34:16.157Z","location":"http://127.0.0.1:43367/scim/v2/Groups/8777fd3d-db22-4f7d-a664-0e1d75f1048a"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"cb6cee5d-df4f-4a54-95d7-e1e20de8c21a"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/8777fd3d-db22-4f7d-a664-0e1d75f1048a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8777fd3d-db22-4f7d-a664-0e1d75f1048a","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.157Z","lastModified":"2026-12-24T22:34:16.157Z","location":"http://127.0.0.1:43367/scim/v2/Groups/8777fd3d-db22-4f7d-a664-0e1d75f1048a"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"cb6cee5d-df4f-4a54-95d7-e1e20de8c21a"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/cb6cee5d-df4f-4a54-95d7-e1e20de8c21a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb6cee5d-df4f-4a54-95d7-e1e20de8c21a","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.114Z","lastModified":"2026-12-24T22:34:16.114Z","location":"http://127.0.0.1:43367/scim/v2/Users/cb6cee5d-df4f-4a54-95d7-e1e20de8c21a"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"354a9a69-7af2-4ec1-be06-aa242e170387","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.041Z","lastModified":"2026-12-24T22:35:00.041Z","location":"http://127.0.0.1:43367/scim/v2/Users/354a9a69-7af2-4ec1-be06-aa242e170387"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx4qulov-inner","members":[{"value":"354a9a69-7af2-4ec1-be06-aa242e170387"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fbe20bcf-a320-4b76-ba26-a7faf634e23e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:00.106Z","lastModified":"2026-12-24T22:35:00.106Z","location":"http://127.0.0.1:43367/scim/v2/Groups/fbe20bcf-a320-4b76-ba26-a7faf634e23e"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"354a9a69-7af2-4ec1-be06-aa242e170387"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/fbe20bcf-a320-4b76-ba26-a7faf634e23e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fbe20bcf-a320-4b76-ba26-a7faf634e23e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:00.106Z","lastModified":"2026-12-24T22:35:00.106Z","location":"http://127.0.0.1:43367/scim/v2/Groups/fbe20bcf-a320-4b76-ba26-a7faf634e23e"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"354a9a69-7af2-4ec1-be06-aa242e170387"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4qulov-outer","members":[{"type":"Group","value":"fbe20bcf-a320-4b76-ba26-a7faf634e23e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bdf7b0a7-fb34-4940-af5d-5a506698f75a","meta":{"resourceType":"Group","created":"2026-12-24T22:35:00.168Z","lastModified":"2026-12-24T22:35:00.168Z","location":"http://127.0.0.1:43367/scim/v2/Groups/bdf7b0a7-fb34-4940-af5d-5a506698f75a"},"displayName":"sp5mcwx4qulov-outer","members":[{"value":"fbe20bcf-a320-4b76-ba26-a7faf634e23e","type":"Group"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/354a9a69-7af2-4ec1-be06-aa242e170387
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"354a9a69-7af2-4ec1-be06-aa242e170387","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.041Z","lastModified":"2026-12-24T22:35:00.041Z","location":"http://127.0.0.1:43367/scim/v2/Users/354a9a69-7af2-4ec1-be06-aa242e170387"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4qulov","active":true,"emails":[{"value":"sp5mcwx4qulov-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
