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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb75be26-b91f-4fe1-b763-f1f5c7091f7e","externalId":"sp5mcwxd2j4rm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.538Z","lastModified":"2026-12-24T19:52:37.538Z","location":"http://127.0.0.1:38545/scim/v2/Users/cb75be26-b91f-4fe1-b763-f1f5c7091f7e"},"userName":"sp5mcwxd2j4rm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"cb75be26-b91f-4fe1-b763-f1f5c7091f7e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aebde0c7-55bf-4b40-810f-18c33372e594","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.545Z","lastModified":"2026-12-24T19:52:37.545Z","location":"http://127.0.0.1:38545/scim/v2/Groups/aebde0c7-55bf-4b40-810f-18c33372e594"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"cb75be26-b91f-4fe1-b763-f1f5c7091f7e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/aebde0c7-55bf-4b40-810f-18c33372e594
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aebde0c7-55bf-4b40-810f-18c33372e594","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.545Z","lastModified":"2026-12-24T19:52:37.545Z","location":"http://127.0.0.1:38545/scim/v2/Groups/aebde0c7-55bf-4b40-810f-18c33372e594"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"cb75be26-b91f-4fe1-b763-f1f5c7091f7e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3f50a3e-ede8-46fc-8b3a-57ee39eb1289","externalId":"sp5mcwxd2j4rm-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.550Z","lastModified":"2026-12-24T19:52:37.550Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3f50a3e-ede8-46fc-8b3a-57ee39eb1289"},"userName":"sp5mcwxd2j4rm-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"f3f50a3e-ede8-46fc-8b3a-57ee39eb1289"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d2736108-354d-41e5-8cfa-6855aaef61b9","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.557Z","lastModified":"2026-12-24T19:52:37.557Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d2736108-354d-41e5-8cfa-6855aaef61b9"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"f3f50a3e-ede8-46fc-8b3a-57ee39eb1289"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/aebde0c7-55bf-4b40-810f-18c33372e594
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aebde0c7-55bf-4b40-810f-18c33372e594","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.545Z","lastModified":"2026-12-24T19:52:37.545Z","location":"http://127.0.0.1:38545/scim/v2/Groups/aebde0c7-55bf-4b40-810f-18c33372e594"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"cb75be26-b91f-4fe1-b763-f1f5c7091f7e"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d0e4b85b-fd31-4864-a83d-34bf7eeedb54","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.161Z","lastModified":"2026-12-24T19:52:46.161Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d0e4b85b-fd31-4864-a83d-34bf7eeedb54"},"displayName":"sp5mcwxcc8vwg-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-0f59309fe1c4"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvl1h33-ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29c8b086-5a08-4bf7-9244-e7f4a63742d9","externalId":"sp5mcwxbr7myg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.154Z","lastModified":"2026-12-24T19:52:40.154Z","location":"http://127.0.0.1:38545/scim/v2/Users/29c8b086-5a08-4bf7-9244-e7f4a63742d9"},"userName":"sp5mcwxbr7myg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"29c8b086-5a08-4bf7-9244-e7f4a63742d9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"41e4a371-22ed-4fe1-92e7-c007962a20a5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.163Z","lastModified":"2026-12-24T19:52:40.163Z","location":"http://127.0.0.1:38545/scim/v2/Groups/41e4a371-22ed-4fe1-92e7-c007962a20a5"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"29c8b086-5a08-4bf7-9244-e7f4a63742d9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/41e4a371-22ed-4fe1-92e7-c007962a20a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"41e4a371-22ed-4fe1-92e7-c007962a20a5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.163Z","lastModified":"2026-12-24T19:52:40.163Z","location":"http://127.0.0.1:38545/scim/v2/Groups/41e4a371-22ed-4fe1-92e7-c007962a20a5"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"29c8b086-5a08-4bf7-9244-e7f4a63742d9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f5d57116-d4d3-44e0-bc52-b27fd717b69d","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.173Z","lastModified":"2026-12-24T19:52:40.173Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f5d57116-d4d3-44e0-bc52-b27fd717b69d"},"displayName":"sp5mcwxbr7myg-dev"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"29c8b086-5a08-4bf7-9244-e7f4a63742d9"}]},{"op":"replace","path":"displayName","value":"sp5mcwxbr7myg-ops"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/f5d57116-d4d3-44e0-bc52-b27fd717b69d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f5d57116-d4d3-44e0-bc52-b27fd717b69d","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.173Z","lastModified":"2026-12-24T19:52:40.180Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f5d57116-d4d3-44e0-bc52-b27fd717b69d"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"29c8b086-5a08-4bf7-9244-e7f4a63742d9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/f5d57116-d4d3-44e0-bc52-b27fd717b69d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f5d57116-d4d3-44e0-bc52-b27fd717b69d","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.173Z","lastModified":"2026-12-24T19:52:40.180Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f5d57116-d4d3-44e0-bc52-b27fd717b69d"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"29c8b086-5a08-4bf7-9244-e7f4a63742d9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/41e4a371-22ed-4fe1-92e7-c007962a20a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"41e4a371-22ed-4fe1-92e7-c007962a20a5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.163Z","lastModified":"2026-12-24T19:52:40.163Z","location":"http://127.0.0.1:38545/scim/v2/Groups/41e4a371-22ed-4fe1-92e7-c007962a20a5"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"29c8b086-5a08-4bf7-9244-e7f4a63742d9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff5e3fb6-21c2-422a-a3e2-5d376b475d8e","externalId":"sp5mcwx2zeau0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.280Z","lastModified":"2026-12-24T19:52:42.280Z","location":"http://127.0.0.1:38545/scim/v2/Users/ff5e3fb6-21c2-422a-a3e2-5d376b475d8e"},"userName":"sp5mcwx2zeau0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77e86db8-60e0-4e3a-b7a9-7a5e0c44f969","externalId":"sp5mcwx2zeau0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.288Z","lastModified":"2026-12-24T19:52:42.288Z","location":"http://127.0.0.1:38545/scim/v2/Users/77e86db8-60e0-4e3a-b7a9-7a5e0c44f969"},"userName":"sp5mcwx2zeau0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"77e86db8-60e0-4e3a-b7a9-7a5e0c44f969"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"44a394ae-6f82-4b64-86f6-fed6dbc4d49a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.308Z","lastModified":"2026-12-24T19:52:42.308Z","location":"http://127.0.0.1:38545/scim/v2/Groups/44a394ae-6f82-4b64-86f6-fed6dbc4d49a"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"77e86db8-60e0-4e3a-b7a9-7a5e0c44f969"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/44a394ae-6f82-4b64-86f6-fed6dbc4d49a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"44a394ae-6f82-4b64-86f6-fed6dbc4d49a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.308Z","lastModified":"2026-12-24T19:52:42.308Z","location":"http://127.0.0.1:38545/scim/v2/Groups/44a394ae-6f82-4b64-86f6-fed6dbc4d49a"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"77e86db8-60e0-4e3a-b7a9-7a5e0c44f969"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"ff5e3fb6-21c2-422a-a3e2-5d376b475d8e"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/44a394ae-6f82-4b64-86f6-fed6dbc4d49a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"44a394ae-6f82-4b64-86f6-fed6dbc4d49a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.308Z","lastModified":"2026-12-24T19:52:42.318Z","location":"http://127.0.0.1:38545/scim/v2/Groups/44a394ae-6f82-4b64-86f6-fed6dbc4d49a"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"77e86db8-60e0-4e3a-b7a9-7a5e0c44f969"},{"value":"ff5e3fb6-21c2-422a-a3e2-5d376b475d8e"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/44a394ae-6f82-4b64-86f6-fed6dbc4d49a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"44a394ae-6f82-4b64-86f6-fed6dbc4d49a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.308Z","lastModified":"2026-12-24T19:52:42.318Z","location":"http://127.0.0.1:38545/scim/v2/Groups/44a394ae-6f82-4b64-86f6-fed6dbc4d49a"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"77e86db8-60e0-4e3a-b7a9-7a5e0c44f969"},{"value":"ff5e3fb6-21c2-422a-a3e2-5d376b475d8e"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9da95997-f2bf-4356-ae38-617569c25b9c","externalId":"sp5mcwx8gitse-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.100Z","lastModified":"2026-12-24T19:52:40.100Z","location":"http://127.0.0.1:38545/scim/v2/Users/9da95997-f2bf-4356-ae38-617569c25b9c"},"userName":"sp5mcwx8gitse-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx8gitse-ops","members":[{"value":"9da95997-f2bf-4356-ae38-617569c25b9c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c707f55b-eb31-40cc-a074-450c8607246b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.119Z","lastModified":"2026-12-24T19:52:40.119Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c707f55b-eb31-40cc-a074-450c8607246b"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"9da95997-f2bf-4356-ae38-617569c25b9c"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/c707f55b-eb31-40cc-a074-450c8607246b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c707f55b-eb31-40cc-a074-450c8607246b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.119Z","lastModified":"2026-12-24T19:52:40.119Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c707f55b-eb31-40cc-a074-450c8607246b"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"9da95997-f2bf-4356-ae38-617569c25b9c"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"33cbc09b-6a98-4ad3-a7a7-df2b3d7e8ae7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.126Z","lastModified":"2026-12-24T19:52:40.126Z","location":"http://127.0.0.1:38545/scim/v2/Groups/33cbc09b-6a98-4ad3-a7a7-df2b3d7e8ae7"},"displayName":"sp5mcwx8gitse-dev"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8gitse-ops","members":[{"value":"9da95997-f2bf-4356-ae38-617569c25b9c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/33cbc09b-6a98-4ad3-a7a7-df2b3d7e8ae7
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"33cbc09b-6a98-4ad3-a7a7-df2b3d7e8ae7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.126Z","lastModified":"2026-12-24T19:52:40.137Z","location":"http://127.0.0.1:38545/scim/v2/Groups/33cbc09b-6a98-4ad3-a7a7-df2b3d7e8ae7"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"9da95997-f2bf-4356-ae38-617569c25b9c"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/33cbc09b-6a98-4ad3-a7a7-df2b3d7e8ae7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"33cbc09b-6a98-4ad3-a7a7-df2b3d7e8ae7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.126Z","lastModified":"2026-12-24T19:52:40.137Z","location":"http://127.0.0.1:38545/scim/v2/Groups/33cbc09b-6a98-4ad3-a7a7-df2b3d7e8ae7"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"9da95997-f2bf-4356-ae38-617569c25b9c"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/c707f55b-eb31-40cc-a074-450c8607246b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c707f55b-eb31-40cc-a074-450c8607246b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.119Z","lastModified":"2026-12-24T19:52:40.119Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c707f55b-eb31-40cc-a074-450c8607246b"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"9da95997-f2bf-4356-ae38-617569c25b9c"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7617299a-4f6b-4a77-b87f-a770eec5a444","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.519Z","lastModified":"2026-12-24T19:52:45.519Z","location":"http://127.0.0.1:38545/scim/v2/Users/7617299a-4f6b-4a77-b87f-a770eec5a444"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7617299a-4f6b-4a77-b87f-a770eec5a444
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7617299a-4f6b-4a77-b87f-a770eec5a444","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.519Z","lastModified":"2026-12-24T19:52:45.519Z","location":"http://127.0.0.1:38545/scim/v2/Users/7617299a-4f6b-4a77-b87f-a770eec5a444"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7617299a-4f6b-4a77-b87f-a770eec5a444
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
    url: http://127.0.0.1:38545/scim/v2/Users/7617299a-4f6b-4a77-b87f-a770eec5a444
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7617299a-4f6b-4a77-b87f-a770eec5a444","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.519Z","lastModified":"2026-12-24T19:52:45.519Z","location":"http://127.0.0.1:38545/scim/v2/Users/7617299a-4f6b-4a77-b87f-a770eec5a444"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyqclkz","active":true,"emails":[{"value":"sp5mcwxyqclkz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
