---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpbpt0a","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbpt0a-ada@example.com"}],"externalId":"sp5mcwxpbpt0a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbpt0a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1036139-b5d6-4fcf-80ac-6507ed0485a7","externalId":"sp5mcwxpbpt0a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.025Z","lastModified":"2026-12-20T06:50:35.025Z","location":"http://127.0.0.1:37045/scim/v2/Users/d1036139-b5d6-4fcf-80ac-6507ed0485a7"},"userName":"sp5mcwxpbpt0a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpbpt0a","active":true,"emails":[{"value":"sp5mcwxpbpt0a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"d1036139-b5d6-4fcf-80ac-6507ed0485a7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"446d8622-c306-485f-b7b0-de30b4b5b489","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.070Z","lastModified":"2026-12-20T06:50:35.070Z","location":"http://127.0.0.1:37045/scim/v2/Groups/446d8622-c306-485f-b7b0-de30b4b5b489"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"d1036139-b5d6-4fcf-80ac-6507ed0485a7"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:37045/scim/v2/Groups/446d8622-c306-485f-b7b0-de30b4b5b489
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"446d8622-c306-485f-b7b0-de30b4b5b489","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.070Z","lastModified":"2026-12-20T06:50:35.070Z","location":"http://127.0.0.1:37045/scim/v2/Groups/446d8622-c306-485f-b7b0-de30b4b5b489"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"d1036139-b5d6-4fcf-80ac-6507ed0485a7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpbpt0a-ops","externalId":"sp5mcwxpbpt0a-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b3ad452e-88c3-47bd-a870-1b2c9b113b4e","externalId":"sp5mcwxpbpt0a-ops","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.110Z","lastModified":"2026-12-20T06:50:35.110Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b3ad452e-88c3-47bd-a870-1b2c9b113b4e"},"displayName":"sp5mcwxpbpt0a-ops"}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:37045/scim/v2/Groups/b3ad452e-88c3-47bd-a870-1b2c9b113b4e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b3ad452e-88c3-47bd-a870-1b2c9b113b4e","externalId":"sp5mcwxpbpt0a-ops","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.110Z","lastModified":"2026-12-20T06:50:35.110Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b3ad452e-88c3-47bd-a870-1b2c9b113b4e"},"displayName":"sp5mcwxpbpt0a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"d1036139-b5d6-4fcf-80ac-6507ed0485a7"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:37045/scim/v2/Groups/b3ad452e-88c3-47bd-a870-1b2c9b113b4e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b3ad452e-88c3-47bd-a870-1b2c9b113b4e","externalId":"sp5mcwxpbpt0a-ops","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.110Z","lastModified":"2026-12-20T06:50:35.135Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b3ad452e-88c3-47bd-a870-1b2c9b113b4e"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"d1036139-b5d6-4fcf-80ac-6507ed0485a7"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:37045/scim/v2/Groups/446d8622-c306-485f-b7b0-de30b4b5b489
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"446d8622-c306-485f-b7b0-de30b4b5b489","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.070Z","lastModified":"2026-12-20T06:50:35.070Z","location":"http://127.0.0.1:37045/scim/v2/Groups/446d8622-c306-485f-b7b0-de30b4b5b489"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"d1036139-b5d6-4fcf-80ac-6507ed0485a7"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:37045/scim/v2/Groups/b3ad452e-88c3-47bd-a870-1b2c9b113b4e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b3ad452e-88c3-47bd-a870-1b2c9b113b4e","externalId":"sp5mcwxpbpt0a-ops","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.110Z","lastModified":"2026-12-20T06:50:35.135Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b3ad452e-88c3-47bd-a870-1b2c9b113b4e"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"d1036139-b5d6-4fcf-80ac-6507ed0485a7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa06yxp","emails":[{"primary":true,"type":"work","value":"sp5mcwxa06yxp-ada@example.com"}],"externalId":"sp5mcwxa06yxp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa06yxp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.created-stays
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69924ca4-8ee8-46cb-b642-21e7bc1e49d1","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.682Z","lastModified":"2026-12-20T06:50:35.682Z","location":"http://127.0.0.1:37045/scim/v2/Users/69924ca4-8ee8-46cb-b642-21e7bc1e49d1"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.created-stays
    url: http://127.0.0.1:37045/scim/v2/Users/69924ca4-8ee8-46cb-b642-21e7bc1e49d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69924ca4-8ee8-46cb-b642-21e7bc1e49d1","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.682Z","lastModified":"2026-12-20T06:50:35.682Z","location":"http://127.0.0.1:37045/scim/v2/Users/69924ca4-8ee8-46cb-b642-21e7bc1e49d1"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada@example.com","type":"work","primary":true}]}'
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
      sp5mcwxa06yxp"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.created-stays
    url: http://127.0.0.1:37045/scim/v2/Users/69924ca4-8ee8-46cb-b642-21e7bc1e49d1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69924ca4-8ee8-46cb-b642-21e7bc1e49d1","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.682Z","lastModified":"2026-12-20T06:50:35.783Z","location":"http://127.0.0.1:37045/scim/v2/Users/69924ca4-8ee8-46cb-b642-21e7bc1e49d1"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.created-stays
    url: http://127.0.0.1:37045/scim/v2/Users/69924ca4-8ee8-46cb-b642-21e7bc1e49d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69924ca4-8ee8-46cb-b642-21e7bc1e49d1","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.682Z","lastModified":"2026-12-20T06:50:35.783Z","location":"http://127.0.0.1:37045/scim/v2/Users/69924ca4-8ee8-46cb-b642-21e7bc1e49d1"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjgcp20","emails":[{"primary":true,"type":"work","value":"sp5mcwxjgcp20-ada@example.com"}],"externalId":"sp5mcwxjgcp20-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjgcp20-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04711e0b-bd79-460f-a2b8-d7a0a6137cd7","externalId":"sp5mcwxjgcp20-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.683Z","lastModified":"2026-12-20T06:50:35.683Z","location":"http://127.0.0.1:37045/scim/v2/Users/04711e0b-bd79-460f-a2b8-d7a0a6137cd7"},"userName":"sp5mcwxjgcp20-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgcp20","active":true,"emails":[{"value":"sp5mcwxjgcp20-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"04711e0b-bd79-460f-a2b8-d7a0a6137cd7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4942944e-d16b-4894-90c2-86994aabbf53","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.729Z","lastModified":"2026-12-20T06:50:35.729Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4942944e-d16b-4894-90c2-86994aabbf53"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"04711e0b-bd79-460f-a2b8-d7a0a6137cd7"}]}'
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
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:37045/scim/v2/Groups/4942944e-d16b-4894-90c2-86994aabbf53
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4942944e-d16b-4894-90c2-86994aabbf53","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.729Z","lastModified":"2026-12-20T06:50:35.729Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4942944e-d16b-4894-90c2-86994aabbf53"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"04711e0b-bd79-460f-a2b8-d7a0a6137cd7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxjgcp20-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:37045/scim/v2/Groups/4942944e-d16b-4894-90c2-86994aabbf53?excludedAttributes=members
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4942944e-d16b-4894-90c2-86994aabbf53","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.729Z","lastModified":"2026-12-20T06:50:35.755Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4942944e-d16b-4894-90c2-86994aabbf53"},"displayName":"sp5mcwxjgcp20-support"}'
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
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:37045/scim/v2/Groups/4942944e-d16b-4894-90c2-86994aabbf53
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4942944e-d16b-4894-90c2-86994aabbf53","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.729Z","lastModified":"2026-12-20T06:50:35.755Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4942944e-d16b-4894-90c2-86994aabbf53"},"displayName":"sp5mcwxjgcp20-support"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"}],"displayName":"Ada
      Quill sp5mcwx1bw73o","emails":[{"primary":true,"type":"work","value":"sp5mcwx1bw73o-ada@example.com"}],"externalId":"sp5mcwx1bw73o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1bw73o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d27b5055-6fcd-4045-8ba6-29614e362f98","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.521Z","lastModified":"2026-12-20T06:50:36.521Z","location":"http://127.0.0.1:37045/scim/v2/Users/d27b5055-6fcd-4045-8ba6-29614e362f98"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:37045/scim/v2/Users/d27b5055-6fcd-4045-8ba6-29614e362f98
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d27b5055-6fcd-4045-8ba6-29614e362f98","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.521Z","lastModified":"2026-12-20T06:50:36.521Z","location":"http://127.0.0.1:37045/scim/v2/Users/d27b5055-6fcd-4045-8ba6-29614e362f98"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      sp5mcwx1bw73o"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:37045/scim/v2/Users/d27b5055-6fcd-4045-8ba6-29614e362f98
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d27b5055-6fcd-4045-8ba6-29614e362f98","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.521Z","lastModified":"2026-12-20T06:50:36.568Z","location":"http://127.0.0.1:37045/scim/v2/Users/d27b5055-6fcd-4045-8ba6-29614e362f98"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:37045/scim/v2/Users/d27b5055-6fcd-4045-8ba6-29614e362f98
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d27b5055-6fcd-4045-8ba6-29614e362f98","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.521Z","lastModified":"2026-12-20T06:50:36.568Z","location":"http://127.0.0.1:37045/scim/v2/Users/d27b5055-6fcd-4045-8ba6-29614e362f98"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6lyszh","emails":[{"primary":true,"type":"work","value":"sp5mcwx6lyszh-ada@example.com"}],"externalId":"sp5mcwx6lyszh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6lyszh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55882e49-cb4a-4886-a576-aca67007224b","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.558Z","lastModified":"2026-12-20T06:50:34.558Z","location":"http://127.0.0.1:37045/scim/v2/Users/55882e49-cb4a-4886-a576-aca67007224b"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"55882e49-cb4a-4886-a576-aca67007224b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.597Z","lastModified":"2026-12-20T06:50:34.597Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"55882e49-cb4a-4886-a576-aca67007224b"}]}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.597Z","lastModified":"2026-12-20T06:50:34.597Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"55882e49-cb4a-4886-a576-aca67007224b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"55882e49-cb4a-4886-a576-aca67007224b"}]},{"op":"remove","path":"members[value
      eq \"55882e49-cb4a-4886-a576-aca67007224b\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.597Z","lastModified":"2026-12-20T06:50:34.640Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6"},"displayName":"sp5mcwx6lyszh-ops"}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.597Z","lastModified":"2026-12-20T06:50:34.640Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6"},"displayName":"sp5mcwx6lyszh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"55882e49-cb4a-4886-a576-aca67007224b"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.597Z","lastModified":"2026-12-20T06:50:34.680Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"55882e49-cb4a-4886-a576-aca67007224b"}]}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.597Z","lastModified":"2026-12-20T06:50:34.680Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66ff5ab7-c0aa-4dd8-8262-ffacf41e04d6"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"55882e49-cb4a-4886-a576-aca67007224b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaq3u71","emails":[{"primary":true,"type":"work","value":"sp5mcwxaq3u71-ada@example.com"}],"externalId":"sp5mcwxaq3u71-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaq3u71-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e6cfef6-50f0-4b73-8056-7cd888fe94bd","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.313Z","lastModified":"2026-12-20T06:50:37.313Z","location":"http://127.0.0.1:37045/scim/v2/Users/5e6cfef6-50f0-4b73-8056-7cd888fe94bd"},"userName":"sp5mcwxaq3u71-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users/5e6cfef6-50f0-4b73-8056-7cd888fe94bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e6cfef6-50f0-4b73-8056-7cd888fe94bd","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.313Z","lastModified":"2026-12-20T06:50:37.313Z","location":"http://127.0.0.1:37045/scim/v2/Users/5e6cfef6-50f0-4b73-8056-7cd888fe94bd"},"userName":"sp5mcwxaq3u71-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users/5e6cfef6-50f0-4b73-8056-7cd888fe94bd
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e6cfef6-50f0-4b73-8056-7cd888fe94bd","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.313Z","lastModified":"2026-12-20T06:50:37.346Z","location":"http://127.0.0.1:37045/scim/v2/Users/5e6cfef6-50f0-4b73-8056-7cd888fe94bd"},"userName":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxytju34","emails":[{"primary":true,"type":"work","value":"sp5mcwxytju34-ada@example.com"}],"externalId":"sp5mcwxytju34-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxytju34-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"204381a4-185e-4297-9c8c-3334a95ef4be","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.314Z","lastModified":"2026-12-20T06:50:35.314Z","location":"http://127.0.0.1:37045/scim/v2/Users/204381a4-185e-4297-9c8c-3334a95ef4be"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:37045/scim/v2/Users/204381a4-185e-4297-9c8c-3334a95ef4be
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"204381a4-185e-4297-9c8c-3334a95ef4be","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.314Z","lastModified":"2026-12-20T06:50:35.314Z","location":"http://127.0.0.1:37045/scim/v2/Users/204381a4-185e-4297-9c8c-3334a95ef4be"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"password","value":"REDACTED"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:37045/scim/v2/Users/204381a4-185e-4297-9c8c-3334a95ef4be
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
    body: '{"count":1,"filter":"userName eq \"sp5mcwxytju34-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"204381a4-185e-4297-9c8c-3334a95ef4be","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.314Z","lastModified":"2026-12-20T06:50:35.371Z","location":"http://127.0.0.1:37045/scim/v2/Users/204381a4-185e-4297-9c8c-3334a95ef4be"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxodxjbs","emails":[{"primary":true,"type":"work","value":"sp5mcwxodxjbs-ada@example.com"}],"externalId":"sp5mcwxodxjbs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxodxjbs-71"},"userName":"sp5mcwxodxjbs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7a6a2653-498a-474a-8fc4-17d207df7dc6","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.498Z","lastModified":"2026-12-20T06:50:36.498Z","location":"http://127.0.0.1:37045/scim/v2/Users/7a6a2653-498a-474a-8fc4-17d207df7dc6"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71","department":"tours"}}'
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
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/7a6a2653-498a-474a-8fc4-17d207df7dc6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7a6a2653-498a-474a-8fc4-17d207df7dc6","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.498Z","lastModified":"2026-12-20T06:50:36.498Z","location":"http://127.0.0.1:37045/scim/v2/Users/7a6a2653-498a-474a-8fc4-17d207df7dc6"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71","department":"tours"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:department"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/7a6a2653-498a-474a-8fc4-17d207df7dc6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7a6a2653-498a-474a-8fc4-17d207df7dc6","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.498Z","lastModified":"2026-12-20T06:50:36.537Z","location":"http://127.0.0.1:37045/scim/v2/Users/7a6a2653-498a-474a-8fc4-17d207df7dc6"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71"}}'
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
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/7a6a2653-498a-474a-8fc4-17d207df7dc6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7a6a2653-498a-474a-8fc4-17d207df7dc6","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.498Z","lastModified":"2026-12-20T06:50:36.537Z","location":"http://127.0.0.1:37045/scim/v2/Users/7a6a2653-498a-474a-8fc4-17d207df7dc6"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqe9q0s","emails":[{"primary":true,"type":"work","value":"sp5mcwxqe9q0s-ada@example.com"}],"externalId":"sp5mcwxqe9q0s-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqe9q0s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"208d56f9-d8b7-4426-b64b-2efe1310244d","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.670Z","lastModified":"2026-12-20T06:50:35.670Z","location":"http://127.0.0.1:37045/scim/v2/Users/208d56f9-d8b7-4426-b64b-2efe1310244d"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:37045/scim/v2/Users/208d56f9-d8b7-4426-b64b-2efe1310244d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"208d56f9-d8b7-4426-b64b-2efe1310244d","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.670Z","lastModified":"2026-12-20T06:50:35.670Z","location":"http://127.0.0.1:37045/scim/v2/Users/208d56f9-d8b7-4426-b64b-2efe1310244d"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"externalId"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:37045/scim/v2/Users/208d56f9-d8b7-4426-b64b-2efe1310244d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"208d56f9-d8b7-4426-b64b-2efe1310244d","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.670Z","lastModified":"2026-12-20T06:50:35.719Z","location":"http://127.0.0.1:37045/scim/v2/Users/208d56f9-d8b7-4426-b64b-2efe1310244d"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:37045/scim/v2/Users/208d56f9-d8b7-4426-b64b-2efe1310244d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"208d56f9-d8b7-4426-b64b-2efe1310244d","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.670Z","lastModified":"2026-12-20T06:50:35.719Z","location":"http://127.0.0.1:37045/scim/v2/Users/208d56f9-d8b7-4426-b64b-2efe1310244d"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj6axtk","emails":[{"primary":true,"type":"work","value":"sp5mcwxj6axtk-ada@example.com"},{"type":"home","value":"sp5mcwxj6axtk-home@example.com"}],"externalId":"sp5mcwxj6axtk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj6axtk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.318Z","lastModified":"2026-12-20T06:50:37.318Z","location":"http://127.0.0.1:37045/scim/v2/Users/a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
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
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:37045/scim/v2/Users/a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.318Z","lastModified":"2026-12-20T06:50:37.318Z","location":"http://127.0.0.1:37045/scim/v2/Users/a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails[value
      eq \"sp5mcwxj6axtk-home\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:37045/scim/v2/Users/a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe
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
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:37045/scim/v2/Users/a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.318Z","lastModified":"2026-12-20T06:50:37.397Z","location":"http://127.0.0.1:37045/scim/v2/Users/a92ce4ab-a6dd-4e34-b13c-0d9a395ef1fe"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkgi5xc","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgi5xc-ada@example.com"}],"externalId":"sp5mcwxkgi5xc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgi5xc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31046e0b-e65f-4947-b374-b8ca6b2c6095","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.474Z","lastModified":"2026-12-20T06:50:36.474Z","location":"http://127.0.0.1:37045/scim/v2/Users/31046e0b-e65f-4947-b374-b8ca6b2c6095"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkgi5xc","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:37045/scim/v2/Users/31046e0b-e65f-4947-b374-b8ca6b2c6095
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31046e0b-e65f-4947-b374-b8ca6b2c6095","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.474Z","lastModified":"2026-12-20T06:50:36.474Z","location":"http://127.0.0.1:37045/scim/v2/Users/31046e0b-e65f-4947-b374-b8ca6b2c6095"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkgi5xc","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"false"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:37045/scim/v2/Users/31046e0b-e65f-4947-b374-b8ca6b2c6095
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31046e0b-e65f-4947-b374-b8ca6b2c6095","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.474Z","lastModified":"2026-12-20T06:50:36.534Z","location":"http://127.0.0.1:37045/scim/v2/Users/31046e0b-e65f-4947-b374-b8ca6b2c6095"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:37045/scim/v2/Users/31046e0b-e65f-4947-b374-b8ca6b2c6095
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31046e0b-e65f-4947-b374-b8ca6b2c6095","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.474Z","lastModified":"2026-12-20T06:50:36.534Z","location":"http://127.0.0.1:37045/scim/v2/Users/31046e0b-e65f-4947-b374-b8ca6b2c6095"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnka18j-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7a852e69-e631-455f-9508-93ad6f5fc8a1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.676Z","lastModified":"2026-12-20T06:50:35.676Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7a852e69-e631-455f-9508-93ad6f5fc8a1"},"displayName":"sp5mcwxnka18j-old"}'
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
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:37045/scim/v2/Groups/7a852e69-e631-455f-9508-93ad6f5fc8a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7a852e69-e631-455f-9508-93ad6f5fc8a1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.676Z","lastModified":"2026-12-20T06:50:35.676Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7a852e69-e631-455f-9508-93ad6f5fc8a1"},"displayName":"sp5mcwxnka18j-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxnka18j
      l''équipe r&d + 東京"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:37045/scim/v2/Groups/7a852e69-e631-455f-9508-93ad6f5fc8a1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7a852e69-e631-455f-9508-93ad6f5fc8a1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.676Z","lastModified":"2026-12-20T06:50:35.723Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7a852e69-e631-455f-9508-93ad6f5fc8a1"},"displayName":"sp5mcwxnka18j
      l''équipe r&d + 東京"}'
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
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:37045/scim/v2/Groups/7a852e69-e631-455f-9508-93ad6f5fc8a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7a852e69-e631-455f-9508-93ad6f5fc8a1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.676Z","lastModified":"2026-12-20T06:50:35.723Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7a852e69-e631-455f-9508-93ad6f5fc8a1"},"displayName":"sp5mcwxnka18j
      l''équipe r&d + 東京"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxw4wcmh","emails":[{"primary":true,"type":"work","value":"sp5mcwxw4wcmh-old@example.com"}],"externalId":"sp5mcwxw4wcmh-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw4wcmh-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"478ec5c8-4363-4d41-88c1-7bf21b63a03a","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.663Z","lastModified":"2026-12-20T06:50:35.663Z","location":"http://127.0.0.1:37045/scim/v2/Users/478ec5c8-4363-4d41-88c1-7bf21b63a03a"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxw4wcmh","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old@example.com","type":"work","primary":true}]}'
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
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:37045/scim/v2/Users/478ec5c8-4363-4d41-88c1-7bf21b63a03a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"478ec5c8-4363-4d41-88c1-7bf21b63a03a","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.663Z","lastModified":"2026-12-20T06:50:35.663Z","location":"http://127.0.0.1:37045/scim/v2/Users/478ec5c8-4363-4d41-88c1-7bf21b63a03a"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxw4wcmh","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxw4wcmh
      l''équipe r&d + 東京"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:37045/scim/v2/Users/478ec5c8-4363-4d41-88c1-7bf21b63a03a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"478ec5c8-4363-4d41-88c1-7bf21b63a03a","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.663Z","lastModified":"2026-12-20T06:50:35.685Z","location":"http://127.0.0.1:37045/scim/v2/Users/478ec5c8-4363-4d41-88c1-7bf21b63a03a"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old@example.com","type":"work","primary":true}]}'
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
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:37045/scim/v2/Users/478ec5c8-4363-4d41-88c1-7bf21b63a03a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"478ec5c8-4363-4d41-88c1-7bf21b63a03a","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.663Z","lastModified":"2026-12-20T06:50:35.685Z","location":"http://127.0.0.1:37045/scim/v2/Users/478ec5c8-4363-4d41-88c1-7bf21b63a03a"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
