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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf1f7fcc-86b6-459d-acd2-320c70d7dbe1","externalId":"sp5mcwxd2j4rm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.103Z","lastModified":"2026-12-24T20:43:30.103Z","location":"http://127.0.0.1:37625/scim/v2/Users/bf1f7fcc-86b6-459d-acd2-320c70d7dbe1"},"userName":"sp5mcwxd2j4rm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"bf1f7fcc-86b6-459d-acd2-320c70d7dbe1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5bb00990-c03d-4155-a24c-3eb03f815320","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.105Z","lastModified":"2026-12-24T20:43:30.105Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5bb00990-c03d-4155-a24c-3eb03f815320"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"bf1f7fcc-86b6-459d-acd2-320c70d7dbe1"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/5bb00990-c03d-4155-a24c-3eb03f815320
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5bb00990-c03d-4155-a24c-3eb03f815320","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.105Z","lastModified":"2026-12-24T20:43:30.105Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5bb00990-c03d-4155-a24c-3eb03f815320"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"bf1f7fcc-86b6-459d-acd2-320c70d7dbe1"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98d4927b-c661-4e6d-8f71-46209587974c","externalId":"sp5mcwxd2j4rm-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.108Z","lastModified":"2026-12-24T20:43:30.108Z","location":"http://127.0.0.1:37625/scim/v2/Users/98d4927b-c661-4e6d-8f71-46209587974c"},"userName":"sp5mcwxd2j4rm-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"98d4927b-c661-4e6d-8f71-46209587974c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"13ee686a-1dce-4e20-8e01-d28973e285fd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.110Z","lastModified":"2026-12-24T20:43:30.110Z","location":"http://127.0.0.1:37625/scim/v2/Groups/13ee686a-1dce-4e20-8e01-d28973e285fd"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"98d4927b-c661-4e6d-8f71-46209587974c"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/5bb00990-c03d-4155-a24c-3eb03f815320
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5bb00990-c03d-4155-a24c-3eb03f815320","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.105Z","lastModified":"2026-12-24T20:43:30.105Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5bb00990-c03d-4155-a24c-3eb03f815320"},"displayName":"sp5mcwxd2j4rm-ops","members":[{"value":"bf1f7fcc-86b6-459d-acd2-320c70d7dbe1"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"72ec1478-ec7b-4566-b6a7-008057110e01","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.611Z","lastModified":"2026-12-24T20:43:33.611Z","location":"http://127.0.0.1:37625/scim/v2/Groups/72ec1478-ec7b-4566-b6a7-008057110e01"},"displayName":"sp5mcwxcc8vwg-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-0f59309fe1c4"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvl1h33-ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6","externalId":"sp5mcwxbr7myg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.203Z","lastModified":"2026-12-24T20:43:31.203Z","location":"http://127.0.0.1:37625/scim/v2/Users/a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6"},"userName":"sp5mcwxbr7myg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ba4fdc98-feb0-4b27-a94e-6b4a7d668e68","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.211Z","lastModified":"2026-12-24T20:43:31.211Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ba4fdc98-feb0-4b27-a94e-6b4a7d668e68"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/ba4fdc98-feb0-4b27-a94e-6b4a7d668e68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ba4fdc98-feb0-4b27-a94e-6b4a7d668e68","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.211Z","lastModified":"2026-12-24T20:43:31.211Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ba4fdc98-feb0-4b27-a94e-6b4a7d668e68"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4110319c-c535-4d08-ab2e-2dd8320ddcea","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.213Z","lastModified":"2026-12-24T20:43:31.213Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4110319c-c535-4d08-ab2e-2dd8320ddcea"},"displayName":"sp5mcwxbr7myg-dev"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6"}]},{"op":"replace","path":"displayName","value":"sp5mcwxbr7myg-ops"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/4110319c-c535-4d08-ab2e-2dd8320ddcea
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4110319c-c535-4d08-ab2e-2dd8320ddcea","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.213Z","lastModified":"2026-12-24T20:43:31.220Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4110319c-c535-4d08-ab2e-2dd8320ddcea"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/4110319c-c535-4d08-ab2e-2dd8320ddcea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4110319c-c535-4d08-ab2e-2dd8320ddcea","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.213Z","lastModified":"2026-12-24T20:43:31.220Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4110319c-c535-4d08-ab2e-2dd8320ddcea"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/ba4fdc98-feb0-4b27-a94e-6b4a7d668e68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ba4fdc98-feb0-4b27-a94e-6b4a7d668e68","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.211Z","lastModified":"2026-12-24T20:43:31.211Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ba4fdc98-feb0-4b27-a94e-6b4a7d668e68"},"displayName":"sp5mcwxbr7myg-ops","members":[{"value":"a9c7f2d1-964e-487d-b22a-9e3a2c35b5b6"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d539eec-59d7-4f7e-9b36-b98d1103a4ab","externalId":"sp5mcwx2zeau0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.009Z","lastModified":"2026-12-24T20:43:32.009Z","location":"http://127.0.0.1:37625/scim/v2/Users/3d539eec-59d7-4f7e-9b36-b98d1103a4ab"},"userName":"sp5mcwx2zeau0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cfaf5aa-7d02-4d56-aaae-1ad66c5a1a9e","externalId":"sp5mcwx2zeau0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.011Z","lastModified":"2026-12-24T20:43:32.011Z","location":"http://127.0.0.1:37625/scim/v2/Users/9cfaf5aa-7d02-4d56-aaae-1ad66c5a1a9e"},"userName":"sp5mcwx2zeau0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"9cfaf5aa-7d02-4d56-aaae-1ad66c5a1a9e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad693bf5-fde4-4b56-8cab-62293d6a21c4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.017Z","lastModified":"2026-12-24T20:43:32.017Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ad693bf5-fde4-4b56-8cab-62293d6a21c4"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"9cfaf5aa-7d02-4d56-aaae-1ad66c5a1a9e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/ad693bf5-fde4-4b56-8cab-62293d6a21c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad693bf5-fde4-4b56-8cab-62293d6a21c4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.017Z","lastModified":"2026-12-24T20:43:32.017Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ad693bf5-fde4-4b56-8cab-62293d6a21c4"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"9cfaf5aa-7d02-4d56-aaae-1ad66c5a1a9e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"3d539eec-59d7-4f7e-9b36-b98d1103a4ab"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/ad693bf5-fde4-4b56-8cab-62293d6a21c4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad693bf5-fde4-4b56-8cab-62293d6a21c4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.017Z","lastModified":"2026-12-24T20:43:32.021Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ad693bf5-fde4-4b56-8cab-62293d6a21c4"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"9cfaf5aa-7d02-4d56-aaae-1ad66c5a1a9e"},{"value":"3d539eec-59d7-4f7e-9b36-b98d1103a4ab"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/ad693bf5-fde4-4b56-8cab-62293d6a21c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad693bf5-fde4-4b56-8cab-62293d6a21c4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.017Z","lastModified":"2026-12-24T20:43:32.021Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ad693bf5-fde4-4b56-8cab-62293d6a21c4"},"displayName":"sp5mcwx2zeau0-ops","members":[{"value":"9cfaf5aa-7d02-4d56-aaae-1ad66c5a1a9e"},{"value":"3d539eec-59d7-4f7e-9b36-b98d1103a4ab"},{"value":"2beb8af6-f0fe-4000-8000-52214c1065d9"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1125e42a-ba23-41a3-8ade-bf7ac8082e34","externalId":"sp5mcwx8gitse-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.182Z","lastModified":"2026-12-24T20:43:31.182Z","location":"http://127.0.0.1:37625/scim/v2/Users/1125e42a-ba23-41a3-8ade-bf7ac8082e34"},"userName":"sp5mcwx8gitse-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx8gitse-ops","members":[{"value":"1125e42a-ba23-41a3-8ade-bf7ac8082e34"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"88b30399-19d6-4a7a-a414-1dd1e8ab0582","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.186Z","lastModified":"2026-12-24T20:43:31.186Z","location":"http://127.0.0.1:37625/scim/v2/Groups/88b30399-19d6-4a7a-a414-1dd1e8ab0582"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"1125e42a-ba23-41a3-8ade-bf7ac8082e34"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/88b30399-19d6-4a7a-a414-1dd1e8ab0582
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"88b30399-19d6-4a7a-a414-1dd1e8ab0582","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.186Z","lastModified":"2026-12-24T20:43:31.186Z","location":"http://127.0.0.1:37625/scim/v2/Groups/88b30399-19d6-4a7a-a414-1dd1e8ab0582"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"1125e42a-ba23-41a3-8ade-bf7ac8082e34"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c318c1ae-c70f-40d2-8245-c787db1b762c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.189Z","lastModified":"2026-12-24T20:43:31.189Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c318c1ae-c70f-40d2-8245-c787db1b762c"},"displayName":"sp5mcwx8gitse-dev"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx8gitse-ops","members":[{"value":"1125e42a-ba23-41a3-8ade-bf7ac8082e34"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/c318c1ae-c70f-40d2-8245-c787db1b762c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c318c1ae-c70f-40d2-8245-c787db1b762c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.189Z","lastModified":"2026-12-24T20:43:31.191Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c318c1ae-c70f-40d2-8245-c787db1b762c"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"1125e42a-ba23-41a3-8ade-bf7ac8082e34"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/c318c1ae-c70f-40d2-8245-c787db1b762c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c318c1ae-c70f-40d2-8245-c787db1b762c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.189Z","lastModified":"2026-12-24T20:43:31.191Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c318c1ae-c70f-40d2-8245-c787db1b762c"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"1125e42a-ba23-41a3-8ade-bf7ac8082e34"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/88b30399-19d6-4a7a-a414-1dd1e8ab0582
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"88b30399-19d6-4a7a-a414-1dd1e8ab0582","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.186Z","lastModified":"2026-12-24T20:43:31.186Z","location":"http://127.0.0.1:37625/scim/v2/Groups/88b30399-19d6-4a7a-a414-1dd1e8ab0582"},"displayName":"sp5mcwx8gitse-ops","members":[{"value":"1125e42a-ba23-41a3-8ade-bf7ac8082e34"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b312300a-e839-4dba-b4d7-d44f7944b92a","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.335Z","lastModified":"2026-12-24T20:43:33.335Z","location":"http://127.0.0.1:37625/scim/v2/Users/b312300a-e839-4dba-b4d7-d44f7944b92a"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b312300a-e839-4dba-b4d7-d44f7944b92a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b312300a-e839-4dba-b4d7-d44f7944b92a","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.335Z","lastModified":"2026-12-24T20:43:33.335Z","location":"http://127.0.0.1:37625/scim/v2/Users/b312300a-e839-4dba-b4d7-d44f7944b92a"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b312300a-e839-4dba-b4d7-d44f7944b92a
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
    url: http://127.0.0.1:37625/scim/v2/Users/b312300a-e839-4dba-b4d7-d44f7944b92a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b312300a-e839-4dba-b4d7-d44f7944b92a","externalId":"sp5mcwxyqclkz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.335Z","lastModified":"2026-12-24T20:43:33.335Z","location":"http://127.0.0.1:37625/scim/v2/Users/b312300a-e839-4dba-b4d7-d44f7944b92a"},"userName":"sp5mcwxyqclkz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyqclkz","active":true,"emails":[{"value":"sp5mcwxyqclkz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
