---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxd2j4rm","emails":[{"primary":true,"type":"work","value":"sp5mcwxd2j4rm-ada.mail@example.com"}],"externalId":"sp5mcwxd2j4rm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd2j4rm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30b162bb-d107-4897-a4b4-1f3ff7640bcb","externalId":"sp5mcwxd2j4rm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.799Z","lastModified":"2026-12-24T22:34:17.799Z","location":"http://127.0.0.1:43367/scim/v2/Users/30b162bb-d107-4897-a4b4-1f3ff7640bcb"},"userName":"sp5mcwxd2j4rm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxd2j4rm","active":true,"emails":[{"value":"sp5mcwxd2j4rm-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"30b162bb-d107-4897-a4b4-1f3ff7640bcb"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2824f3ae-f595-4914-8655-437857434135","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.824Z","lastModified":"2026-12-24T22:34:17.824Z","location":"http://127.0.0.1:43367/scim/v2/Groups/2824f3ae-f595-4914-8655-437857434135"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"30b162bb-d107-4897-a4b4-1f3ff7640bcb"}]}'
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
      - rfc.create.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/2824f3ae-f595-4914-8655-437857434135
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2824f3ae-f595-4914-8655-437857434135","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.824Z","lastModified":"2026-12-24T22:34:17.824Z","location":"http://127.0.0.1:43367/scim/v2/Groups/2824f3ae-f595-4914-8655-437857434135"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"30b162bb-d107-4897-a4b4-1f3ff7640bcb"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxd2j4rm","emails":[{"primary":true,"type":"work","value":"sp5mcwxd2j4rm-ben.mail@example.com"}],"externalId":"sp5mcwxd2j4rm-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd2j4rm-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa13ce59-4aae-49cb-a1fc-7cd22af1d14b","externalId":"sp5mcwxd2j4rm-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.856Z","lastModified":"2026-12-24T22:34:17.856Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa13ce59-4aae-49cb-a1fc-7cd22af1d14b"},"userName":"sp5mcwxd2j4rm-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxd2j4rm","active":true,"emails":[{"value":"sp5mcwxd2j4rm-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"aa13ce59-4aae-49cb-a1fc-7cd22af1d14b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b55abc5d-a9aa-40a1-a2d8-c05161578aa3","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.888Z","lastModified":"2026-12-24T22:34:17.888Z","location":"http://127.0.0.1:43367/scim/v2/Groups/b55abc5d-a9aa-40a1-a2d8-c05161578aa3"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"aa13ce59-4aae-49cb-a1fc-7cd22af1d14b"}]}'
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
      - rfc.create.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/2824f3ae-f595-4914-8655-437857434135
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2824f3ae-f595-4914-8655-437857434135","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.824Z","lastModified":"2026-12-24T22:34:17.824Z","location":"http://127.0.0.1:43367/scim/v2/Groups/2824f3ae-f595-4914-8655-437857434135"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"30b162bb-d107-4897-a4b4-1f3ff7640bcb"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcc8vwg-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-0f59309fe1c4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.refused-group
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c10ce411-3d3a-46d4-a904-e7fbdddb6096","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.347Z","lastModified":"2026-12-24T22:34:46.347Z","location":"http://127.0.0.1:43367/scim/v2/Groups/c10ce411-3d3a-46d4-a904-e7fbdddb6096"},"displayName":"sp5mcwxcc8vwg-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-0f59309fe1c4"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvl1h33","emails":7,"externalId":"sp5mcwxvl1h33-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvl1h33-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.refused-user
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Attribute
      ''emails'' expected to be a collection"}'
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
      - rfc.create.refused-user
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvl1h33-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbr7myg","emails":[{"primary":true,"type":"work","value":"sp5mcwxbr7myg-ada.mail@example.com"}],"externalId":"sp5mcwxbr7myg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbr7myg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05","externalId":"sp5mcwxbr7myg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.959Z","lastModified":"2026-12-24T22:34:25.959Z","location":"http://127.0.0.1:43367/scim/v2/Users/9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05"},"userName":"sp5mcwxbr7myg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbr7myg","active":true,"emails":[{"value":"sp5mcwxbr7myg-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0748126e-9701-43bf-95f3-ac889545a521","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.988Z","lastModified":"2026-12-24T22:34:25.988Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0748126e-9701-43bf-95f3-ac889545a521"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05"}]}'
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
      - rfc.patch.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/0748126e-9701-43bf-95f3-ac889545a521
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0748126e-9701-43bf-95f3-ac889545a521","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.988Z","lastModified":"2026-12-24T22:34:25.988Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0748126e-9701-43bf-95f3-ac889545a521"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxbr7myg-dev","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ec9b449d-cf63-4800-86d9-150d9482102f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:26.203Z","lastModified":"2026-12-24T22:34:26.203Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ec9b449d-cf63-4800-86d9-150d9482102f"},"displayName":"sp5mcwxbr7myg-dev"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05"}]},{"op":"replace","path":"displayName","value":"sp5mcwxbr7myg-ops"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/ec9b449d-cf63-4800-86d9-150d9482102f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ec9b449d-cf63-4800-86d9-150d9482102f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:26.203Z","lastModified":"2026-12-24T22:34:26.230Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ec9b449d-cf63-4800-86d9-150d9482102f"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05"}]}'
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
      - rfc.patch.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/ec9b449d-cf63-4800-86d9-150d9482102f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ec9b449d-cf63-4800-86d9-150d9482102f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:26.203Z","lastModified":"2026-12-24T22:34:26.230Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ec9b449d-cf63-4800-86d9-150d9482102f"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05"}]}'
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
      - rfc.patch.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/0748126e-9701-43bf-95f3-ac889545a521
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0748126e-9701-43bf-95f3-ac889545a521","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.988Z","lastModified":"2026-12-24T22:34:25.988Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0748126e-9701-43bf-95f3-ac889545a521"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"9dbfa04a-f87d-4e50-ab2d-5d8e420ebc05"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2zeau0","emails":[{"primary":true,"type":"work","value":"sp5mcwx2zeau0-ada.mail@example.com"}],"externalId":"sp5mcwx2zeau0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2zeau0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82d4c42b-1df5-4a8a-b11b-fea44f7f1f3b","externalId":"sp5mcwx2zeau0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.354Z","lastModified":"2026-12-24T22:34:34.354Z","location":"http://127.0.0.1:43367/scim/v2/Users/82d4c42b-1df5-4a8a-b11b-fea44f7f1f3b"},"userName":"sp5mcwx2zeau0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2zeau0","active":true,"emails":[{"value":"sp5mcwx2zeau0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2zeau0","emails":[{"primary":true,"type":"work","value":"sp5mcwx2zeau0-ben.mail@example.com"}],"externalId":"sp5mcwx2zeau0-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2zeau0-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-member
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0e0ce41-9e07-476e-ad0a-bc0a88c9df12","externalId":"sp5mcwx2zeau0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.384Z","lastModified":"2026-12-24T22:34:34.384Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0e0ce41-9e07-476e-ad0a-bc0a88c9df12"},"userName":"sp5mcwx2zeau0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2zeau0","active":true,"emails":[{"value":"sp5mcwx2zeau0-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"d0e0ce41-9e07-476e-ad0a-bc0a88c9df12"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-member
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4ae971b-4526-42be-b621-18c381e4aa00","meta":{"resourceType":"Group","created":"2026-12-24T22:34:34.438Z","lastModified":"2026-12-24T22:34:34.438Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f4ae971b-4526-42be-b621-18c381e4aa00"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"d0e0ce41-9e07-476e-ad0a-bc0a88c9df12"}]}'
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
      - rfc.patch.unknown-member
    url: http://127.0.0.1:43367/scim/v2/Groups/f4ae971b-4526-42be-b621-18c381e4aa00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4ae971b-4526-42be-b621-18c381e4aa00","meta":{"resourceType":"Group","created":"2026-12-24T22:34:34.438Z","lastModified":"2026-12-24T22:34:34.438Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f4ae971b-4526-42be-b621-18c381e4aa00"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"d0e0ce41-9e07-476e-ad0a-bc0a88c9df12"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"82d4c42b-1df5-4a8a-b11b-fea44f7f1f3b"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-member
    url: http://127.0.0.1:43367/scim/v2/Groups/f4ae971b-4526-42be-b621-18c381e4aa00
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4ae971b-4526-42be-b621-18c381e4aa00","meta":{"resourceType":"Group","created":"2026-12-24T22:34:34.438Z","lastModified":"2026-12-24T22:34:34.488Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f4ae971b-4526-42be-b621-18c381e4aa00"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"d0e0ce41-9e07-476e-ad0a-bc0a88c9df12"},{"value":"82d4c42b-1df5-4a8a-b11b-fea44f7f1f3b"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}'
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
      - rfc.patch.unknown-member
    url: http://127.0.0.1:43367/scim/v2/Groups/f4ae971b-4526-42be-b621-18c381e4aa00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4ae971b-4526-42be-b621-18c381e4aa00","meta":{"resourceType":"Group","created":"2026-12-24T22:34:34.438Z","lastModified":"2026-12-24T22:34:34.488Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f4ae971b-4526-42be-b621-18c381e4aa00"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"d0e0ce41-9e07-476e-ad0a-bc0a88c9df12"},{"value":"82d4c42b-1df5-4a8a-b11b-fea44f7f1f3b"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8gitse","emails":[{"primary":true,"type":"work","value":"sp5mcwx8gitse-ada.mail@example.com"}],"externalId":"sp5mcwx8gitse-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8gitse-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"024e8394-6e2c-46f4-ad34-b8a9e5ac65a3","externalId":"sp5mcwx8gitse-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.770Z","lastModified":"2026-12-24T22:34:25.770Z","location":"http://127.0.0.1:43367/scim/v2/Users/024e8394-6e2c-46f4-ad34-b8a9e5ac65a3"},"userName":"sp5mcwx8gitse-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8gitse","active":true,"emails":[{"value":"sp5mcwx8gitse-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8gitse-ops","members":[{"value":"024e8394-6e2c-46f4-ad34-b8a9e5ac65a3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"61bcbe5f-6d8b-49dd-bc99-185787b54d79","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.821Z","lastModified":"2026-12-24T22:34:25.821Z","location":"http://127.0.0.1:43367/scim/v2/Groups/61bcbe5f-6d8b-49dd-bc99-185787b54d79"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"024e8394-6e2c-46f4-ad34-b8a9e5ac65a3"}]}'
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
      - rfc.replace.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/61bcbe5f-6d8b-49dd-bc99-185787b54d79
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"61bcbe5f-6d8b-49dd-bc99-185787b54d79","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.821Z","lastModified":"2026-12-24T22:34:25.821Z","location":"http://127.0.0.1:43367/scim/v2/Groups/61bcbe5f-6d8b-49dd-bc99-185787b54d79"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"024e8394-6e2c-46f4-ad34-b8a9e5ac65a3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8gitse-dev","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23ed6b02-ee49-4696-815a-7b39738c01f5","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.852Z","lastModified":"2026-12-24T22:34:25.852Z","location":"http://127.0.0.1:43367/scim/v2/Groups/23ed6b02-ee49-4696-815a-7b39738c01f5"},"displayName":"sp5mcwx8gitse-dev"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8gitse-ops","members":[{"value":"024e8394-6e2c-46f4-ad34-b8a9e5ac65a3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/23ed6b02-ee49-4696-815a-7b39738c01f5
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23ed6b02-ee49-4696-815a-7b39738c01f5","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.852Z","lastModified":"2026-12-24T22:34:25.884Z","location":"http://127.0.0.1:43367/scim/v2/Groups/23ed6b02-ee49-4696-815a-7b39738c01f5"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"024e8394-6e2c-46f4-ad34-b8a9e5ac65a3"}]}'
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
      - rfc.replace.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/23ed6b02-ee49-4696-815a-7b39738c01f5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23ed6b02-ee49-4696-815a-7b39738c01f5","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.852Z","lastModified":"2026-12-24T22:34:25.884Z","location":"http://127.0.0.1:43367/scim/v2/Groups/23ed6b02-ee49-4696-815a-7b39738c01f5"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"024e8394-6e2c-46f4-ad34-b8a9e5ac65a3"}]}'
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
      - rfc.replace.group-name-taken
    url: http://127.0.0.1:43367/scim/v2/Groups/61bcbe5f-6d8b-49dd-bc99-185787b54d79
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"61bcbe5f-6d8b-49dd-bc99-185787b54d79","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.821Z","lastModified":"2026-12-24T22:34:25.821Z","location":"http://127.0.0.1:43367/scim/v2/Groups/61bcbe5f-6d8b-49dd-bc99-185787b54d79"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"024e8394-6e2c-46f4-ad34-b8a9e5ac65a3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyqclkz","emails":[{"primary":true,"type":"work","value":"sp5mcwxyqclkz-ada.mail@example.com"}],"externalId":"sp5mcwxyqclkz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyqclkz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.refused-user
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c02469e2-6c5d-4cb7-95bc-a0456964759a","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.650Z","lastModified":"2026-12-24T22:34:44.650Z","location":"http://127.0.0.1:43367/scim/v2/Users/c02469e2-6c5d-4cb7-95bc-a0456964759a"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyqclkz","active":true,"emails":[{"value":"sp5mcwxyqclkz-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.refused-user
    url: http://127.0.0.1:43367/scim/v2/Users/c02469e2-6c5d-4cb7-95bc-a0456964759a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c02469e2-6c5d-4cb7-95bc-a0456964759a","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.650Z","lastModified":"2026-12-24T22:34:44.650Z","location":"http://127.0.0.1:43367/scim/v2/Users/c02469e2-6c5d-4cb7-95bc-a0456964759a"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyqclkz","active":true,"emails":[{"value":"sp5mcwxyqclkz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess sp5mcwxyqclkz","emails":7,"externalId":"sp5mcwxyqclkz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyqclkz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.refused-user
    url: http://127.0.0.1:43367/scim/v2/Users/c02469e2-6c5d-4cb7-95bc-a0456964759a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Attribute
      ''emails'' expected to be a collection"}'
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
      - rfc.replace.refused-user
    url: http://127.0.0.1:43367/scim/v2/Users/c02469e2-6c5d-4cb7-95bc-a0456964759a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c02469e2-6c5d-4cb7-95bc-a0456964759a","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.650Z","lastModified":"2026-12-24T22:34:44.650Z","location":"http://127.0.0.1:43367/scim/v2/Users/c02469e2-6c5d-4cb7-95bc-a0456964759a"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyqclkz","active":true,"emails":[{"value":"sp5mcwxyqclkz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
