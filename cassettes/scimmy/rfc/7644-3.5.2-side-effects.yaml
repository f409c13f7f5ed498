---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpbpt0a","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbpt0a-ada.mail@example.com"}],"externalId":"sp5mcwxpbpt0a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbpt0a-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39b3aedf-5408-46ba-9d95-b78f443da939","externalId":"sp5mcwxpbpt0a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.774Z","lastModified":"2026-12-24T19:52:39.774Z","location":"http://127.0.0.1:38545/scim/v2/Users/39b3aedf-5408-46ba-9d95-b78f443da939"},"userName":"sp5mcwxpbpt0a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpbpt0a","active":true,"emails":[{"value":"sp5mcwxpbpt0a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"39b3aedf-5408-46ba-9d95-b78f443da939"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"93dc1f27-58f1-44e7-ba88-eb0c292e53e7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.785Z","lastModified":"2026-12-24T19:52:39.785Z","location":"http://127.0.0.1:38545/scim/v2/Groups/93dc1f27-58f1-44e7-ba88-eb0c292e53e7"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"39b3aedf-5408-46ba-9d95-b78f443da939"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/93dc1f27-58f1-44e7-ba88-eb0c292e53e7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"93dc1f27-58f1-44e7-ba88-eb0c292e53e7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.785Z","lastModified":"2026-12-24T19:52:39.785Z","location":"http://127.0.0.1:38545/scim/v2/Groups/93dc1f27-58f1-44e7-ba88-eb0c292e53e7"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"39b3aedf-5408-46ba-9d95-b78f443da939"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpbpt0a-ops","externalId":"sp5mcwxpbpt0a-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89e54117-acd0-40bb-9ab8-3755429ff938","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.793Z","lastModified":"2026-12-24T19:52:39.793Z","location":"http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938"},"displayName":"sp5mcwxpbpt0a-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89e54117-acd0-40bb-9ab8-3755429ff938","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.793Z","lastModified":"2026-12-24T19:52:39.793Z","location":"http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938"},"displayName":"sp5mcwxpbpt0a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"39b3aedf-5408-46ba-9d95-b78f443da939"}]}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89e54117-acd0-40bb-9ab8-3755429ff938","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.793Z","lastModified":"2026-12-24T19:52:39.818Z","location":"http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"39b3aedf-5408-46ba-9d95-b78f443da939"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89e54117-acd0-40bb-9ab8-3755429ff938","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.793Z","lastModified":"2026-12-24T19:52:39.818Z","location":"http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"39b3aedf-5408-46ba-9d95-b78f443da939"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/93dc1f27-58f1-44e7-ba88-eb0c292e53e7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"93dc1f27-58f1-44e7-ba88-eb0c292e53e7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.785Z","lastModified":"2026-12-24T19:52:39.785Z","location":"http://127.0.0.1:38545/scim/v2/Groups/93dc1f27-58f1-44e7-ba88-eb0c292e53e7"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"39b3aedf-5408-46ba-9d95-b78f443da939"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89e54117-acd0-40bb-9ab8-3755429ff938","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.793Z","lastModified":"2026-12-24T19:52:39.818Z","location":"http://127.0.0.1:38545/scim/v2/Groups/89e54117-acd0-40bb-9ab8-3755429ff938"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"39b3aedf-5408-46ba-9d95-b78f443da939"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa06yxp","emails":[{"primary":true,"type":"work","value":"sp5mcwxa06yxp-ada.mail@example.com"}],"externalId":"sp5mcwxa06yxp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa06yxp-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"975454c4-0fd4-4306-bfab-ad4439ee0e1d","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.224Z","lastModified":"2026-12-24T19:52:54.224Z","location":"http://127.0.0.1:38545/scim/v2/Users/975454c4-0fd4-4306-bfab-ad4439ee0e1d"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/975454c4-0fd4-4306-bfab-ad4439ee0e1d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"975454c4-0fd4-4306-bfab-ad4439ee0e1d","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.224Z","lastModified":"2026-12-24T19:52:54.224Z","location":"http://127.0.0.1:38545/scim/v2/Users/975454c4-0fd4-4306-bfab-ad4439ee0e1d"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/975454c4-0fd4-4306-bfab-ad4439ee0e1d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"975454c4-0fd4-4306-bfab-ad4439ee0e1d","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.224Z","lastModified":"2026-12-24T19:52:54.264Z","location":"http://127.0.0.1:38545/scim/v2/Users/975454c4-0fd4-4306-bfab-ad4439ee0e1d"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/975454c4-0fd4-4306-bfab-ad4439ee0e1d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"975454c4-0fd4-4306-bfab-ad4439ee0e1d","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.224Z","lastModified":"2026-12-24T19:52:54.264Z","location":"http://127.0.0.1:38545/scim/v2/Users/975454c4-0fd4-4306-bfab-ad4439ee0e1d"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjgcp20","emails":[{"primary":true,"type":"work","value":"sp5mcwxjgcp20-ada.mail@example.com"}],"externalId":"sp5mcwxjgcp20-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjgcp20-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99c3f86b-b7f1-4884-bb02-35c24e21ee35","externalId":"sp5mcwxjgcp20-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.054Z","lastModified":"2026-12-24T19:52:41.054Z","location":"http://127.0.0.1:38545/scim/v2/Users/99c3f86b-b7f1-4884-bb02-35c24e21ee35"},"userName":"sp5mcwxjgcp20-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgcp20","active":true,"emails":[{"value":"sp5mcwxjgcp20-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"99c3f86b-b7f1-4884-bb02-35c24e21ee35"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"924ce928-820c-4fe4-a41c-d9d6eaf76773","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.063Z","lastModified":"2026-12-24T19:52:41.063Z","location":"http://127.0.0.1:38545/scim/v2/Groups/924ce928-820c-4fe4-a41c-d9d6eaf76773"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"99c3f86b-b7f1-4884-bb02-35c24e21ee35"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/924ce928-820c-4fe4-a41c-d9d6eaf76773
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"924ce928-820c-4fe4-a41c-d9d6eaf76773","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.063Z","lastModified":"2026-12-24T19:52:41.063Z","location":"http://127.0.0.1:38545/scim/v2/Groups/924ce928-820c-4fe4-a41c-d9d6eaf76773"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"99c3f86b-b7f1-4884-bb02-35c24e21ee35"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/924ce928-820c-4fe4-a41c-d9d6eaf76773?excludedAttributes=members
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"924ce928-820c-4fe4-a41c-d9d6eaf76773","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.063Z","lastModified":"2026-12-24T19:52:41.072Z","location":"http://127.0.0.1:38545/scim/v2/Groups/924ce928-820c-4fe4-a41c-d9d6eaf76773"},"displayName":"sp5mcwxjgcp20-support"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/924ce928-820c-4fe4-a41c-d9d6eaf76773
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"924ce928-820c-4fe4-a41c-d9d6eaf76773","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.063Z","lastModified":"2026-12-24T19:52:41.072Z","location":"http://127.0.0.1:38545/scim/v2/Groups/924ce928-820c-4fe4-a41c-d9d6eaf76773"},"displayName":"sp5mcwxjgcp20-support"}'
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
      Quill sp5mcwx1bw73o","emails":[{"primary":true,"type":"work","value":"sp5mcwx1bw73o-ada.mail@example.com"}],"externalId":"sp5mcwx1bw73o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1bw73o-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7b949b5-6c74-453a-a5f5-277c325524ba","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.310Z","lastModified":"2026-12-24T19:52:44.310Z","location":"http://127.0.0.1:38545/scim/v2/Users/e7b949b5-6c74-453a-a5f5-277c325524ba"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/e7b949b5-6c74-453a-a5f5-277c325524ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7b949b5-6c74-453a-a5f5-277c325524ba","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.310Z","lastModified":"2026-12-24T19:52:44.310Z","location":"http://127.0.0.1:38545/scim/v2/Users/e7b949b5-6c74-453a-a5f5-277c325524ba"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/e7b949b5-6c74-453a-a5f5-277c325524ba
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7b949b5-6c74-453a-a5f5-277c325524ba","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.310Z","lastModified":"2026-12-24T19:52:44.324Z","location":"http://127.0.0.1:38545/scim/v2/Users/e7b949b5-6c74-453a-a5f5-277c325524ba"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/e7b949b5-6c74-453a-a5f5-277c325524ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7b949b5-6c74-453a-a5f5-277c325524ba","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.310Z","lastModified":"2026-12-24T19:52:44.324Z","location":"http://127.0.0.1:38545/scim/v2/Users/e7b949b5-6c74-453a-a5f5-277c325524ba"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6lyszh","emails":[{"primary":true,"type":"work","value":"sp5mcwx6lyszh-ada.mail@example.com"}],"externalId":"sp5mcwx6lyszh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6lyszh-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df40a633-3296-4e52-b097-b32c6a2ca2a3","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.696Z","lastModified":"2026-12-24T19:52:35.696Z","location":"http://127.0.0.1:38545/scim/v2/Users/df40a633-3296-4e52-b097-b32c6a2ca2a3"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"df40a633-3296-4e52-b097-b32c6a2ca2a3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7848eaeb-834a-451e-be9b-01e6a8ef219b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.701Z","lastModified":"2026-12-24T19:52:35.701Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"df40a633-3296-4e52-b097-b32c6a2ca2a3"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7848eaeb-834a-451e-be9b-01e6a8ef219b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.701Z","lastModified":"2026-12-24T19:52:35.701Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"df40a633-3296-4e52-b097-b32c6a2ca2a3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"df40a633-3296-4e52-b097-b32c6a2ca2a3"}]},{"op":"remove","path":"members[value
      eq \"df40a633-3296-4e52-b097-b32c6a2ca2a3\"]"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7848eaeb-834a-451e-be9b-01e6a8ef219b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.701Z","lastModified":"2026-12-24T19:52:35.709Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b"},"displayName":"sp5mcwx6lyszh-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7848eaeb-834a-451e-be9b-01e6a8ef219b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.701Z","lastModified":"2026-12-24T19:52:35.709Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b"},"displayName":"sp5mcwx6lyszh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"df40a633-3296-4e52-b097-b32c6a2ca2a3"}]}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7848eaeb-834a-451e-be9b-01e6a8ef219b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.701Z","lastModified":"2026-12-24T19:52:35.718Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"df40a633-3296-4e52-b097-b32c6a2ca2a3"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7848eaeb-834a-451e-be9b-01e6a8ef219b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.701Z","lastModified":"2026-12-24T19:52:35.718Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7848eaeb-834a-451e-be9b-01e6a8ef219b"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"df40a633-3296-4e52-b097-b32c6a2ca2a3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaq3u71","emails":[{"primary":true,"type":"work","value":"sp5mcwxaq3u71-ada.mail@example.com"}],"externalId":"sp5mcwxaq3u71-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaq3u71-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e1a3527-205d-47b8-bf35-45107793648d","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.177Z","lastModified":"2026-12-24T19:52:49.177Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e1a3527-205d-47b8-bf35-45107793648d"},"userName":"sp5mcwxaq3u71-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:38545/scim/v2/Users/8e1a3527-205d-47b8-bf35-45107793648d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e1a3527-205d-47b8-bf35-45107793648d","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.177Z","lastModified":"2026-12-24T19:52:49.196Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e1a3527-205d-47b8-bf35-45107793648d"},"userName":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users/8e1a3527-205d-47b8-bf35-45107793648d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e1a3527-205d-47b8-bf35-45107793648d","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.177Z","lastModified":"2026-12-24T19:52:49.196Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e1a3527-205d-47b8-bf35-45107793648d"},"userName":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxytju34","emails":[{"primary":true,"type":"work","value":"sp5mcwxytju34-ada.mail@example.com"}],"externalId":"sp5mcwxytju34-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxytju34-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"195b3679-3020-401d-9391-ddce7d2dd007","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.698Z","lastModified":"2026-12-24T19:52:36.698Z","location":"http://127.0.0.1:38545/scim/v2/Users/195b3679-3020-401d-9391-ddce7d2dd007"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"195b3679-3020-401d-9391-ddce7d2dd007","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.698Z","lastModified":"2026-12-24T19:52:36.698Z","location":"http://127.0.0.1:38545/scim/v2/Users/195b3679-3020-401d-9391-ddce7d2dd007"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/195b3679-3020-401d-9391-ddce7d2dd007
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxodxjbs","emails":[{"primary":true,"type":"work","value":"sp5mcwxodxjbs-ada.mail@example.com"}],"externalId":"sp5mcwxodxjbs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxodxjbs-71"},"userName":"sp5mcwxodxjbs-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"387623f7-8df0-4ee3-93fb-483015386872","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.264Z","lastModified":"2026-12-24T19:52:44.264Z","location":"http://127.0.0.1:38545/scim/v2/Users/387623f7-8df0-4ee3-93fb-483015386872"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71","department":"tours"}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/387623f7-8df0-4ee3-93fb-483015386872
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"387623f7-8df0-4ee3-93fb-483015386872","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.264Z","lastModified":"2026-12-24T19:52:44.264Z","location":"http://127.0.0.1:38545/scim/v2/Users/387623f7-8df0-4ee3-93fb-483015386872"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71","department":"tours"}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/387623f7-8df0-4ee3-93fb-483015386872
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"387623f7-8df0-4ee3-93fb-483015386872","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.264Z","lastModified":"2026-12-24T19:52:44.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/387623f7-8df0-4ee3-93fb-483015386872"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71"}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/387623f7-8df0-4ee3-93fb-483015386872
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"387623f7-8df0-4ee3-93fb-483015386872","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.264Z","lastModified":"2026-12-24T19:52:44.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/387623f7-8df0-4ee3-93fb-483015386872"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqe9q0s","emails":[{"primary":true,"type":"work","value":"sp5mcwxqe9q0s-ada.mail@example.com"}],"externalId":"sp5mcwxqe9q0s-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqe9q0s-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b830cb53-fad7-4e4c-bb09-2d1bb16147a7","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.656Z","lastModified":"2026-12-24T19:52:57.656Z","location":"http://127.0.0.1:38545/scim/v2/Users/b830cb53-fad7-4e4c-bb09-2d1bb16147a7"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/b830cb53-fad7-4e4c-bb09-2d1bb16147a7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b830cb53-fad7-4e4c-bb09-2d1bb16147a7","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.656Z","lastModified":"2026-12-24T19:52:57.656Z","location":"http://127.0.0.1:38545/scim/v2/Users/b830cb53-fad7-4e4c-bb09-2d1bb16147a7"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/b830cb53-fad7-4e4c-bb09-2d1bb16147a7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b830cb53-fad7-4e4c-bb09-2d1bb16147a7","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.656Z","lastModified":"2026-12-24T19:52:57.676Z","location":"http://127.0.0.1:38545/scim/v2/Users/b830cb53-fad7-4e4c-bb09-2d1bb16147a7"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/b830cb53-fad7-4e4c-bb09-2d1bb16147a7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b830cb53-fad7-4e4c-bb09-2d1bb16147a7","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.656Z","lastModified":"2026-12-24T19:52:57.676Z","location":"http://127.0.0.1:38545/scim/v2/Users/b830cb53-fad7-4e4c-bb09-2d1bb16147a7"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj6axtk","emails":[{"primary":true,"type":"work","value":"sp5mcwxj6axtk-ada.mail@example.com"},{"type":"home","value":"sp5mcwxj6axtk-home@example.com"}],"externalId":"sp5mcwxj6axtk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj6axtk-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0df07e30-efd6-440a-a3ec-4708c9d7d4f5","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.647Z","lastModified":"2026-12-24T19:53:03.647Z","location":"http://127.0.0.1:38545/scim/v2/Users/0df07e30-efd6-440a-a3ec-4708c9d7d4f5"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/0df07e30-efd6-440a-a3ec-4708c9d7d4f5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0df07e30-efd6-440a-a3ec-4708c9d7d4f5","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.647Z","lastModified":"2026-12-24T19:53:03.647Z","location":"http://127.0.0.1:38545/scim/v2/Users/0df07e30-efd6-440a-a3ec-4708c9d7d4f5"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/0df07e30-efd6-440a-a3ec-4708c9d7d4f5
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
    url: http://127.0.0.1:38545/scim/v2/Users/0df07e30-efd6-440a-a3ec-4708c9d7d4f5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0df07e30-efd6-440a-a3ec-4708c9d7d4f5","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.647Z","lastModified":"2026-12-24T19:53:03.655Z","location":"http://127.0.0.1:38545/scim/v2/Users/0df07e30-efd6-440a-a3ec-4708c9d7d4f5"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkgi5xc","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgi5xc-ada.mail@example.com"}],"externalId":"sp5mcwxkgi5xc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgi5xc-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9a43a87-6931-4b90-830a-056b947b8b4f","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.826Z","lastModified":"2026-12-24T19:53:01.826Z","location":"http://127.0.0.1:38545/scim/v2/Users/b9a43a87-6931-4b90-830a-056b947b8b4f"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkgi5xc","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:38545/scim/v2/Users/b9a43a87-6931-4b90-830a-056b947b8b4f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9a43a87-6931-4b90-830a-056b947b8b4f","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.826Z","lastModified":"2026-12-24T19:53:01.842Z","location":"http://127.0.0.1:38545/scim/v2/Users/b9a43a87-6931-4b90-830a-056b947b8b4f"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/b9a43a87-6931-4b90-830a-056b947b8b4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9a43a87-6931-4b90-830a-056b947b8b4f","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.826Z","lastModified":"2026-12-24T19:53:01.842Z","location":"http://127.0.0.1:38545/scim/v2/Users/b9a43a87-6931-4b90-830a-056b947b8b4f"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e308ebff-9ed7-4c72-abb6-c7eb8126e85e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.971Z","lastModified":"2026-12-24T19:52:41.971Z","location":"http://127.0.0.1:38545/scim/v2/Groups/e308ebff-9ed7-4c72-abb6-c7eb8126e85e"},"displayName":"sp5mcwxnka18j-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:38545/scim/v2/Groups/e308ebff-9ed7-4c72-abb6-c7eb8126e85e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e308ebff-9ed7-4c72-abb6-c7eb8126e85e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.971Z","lastModified":"2026-12-24T19:52:41.978Z","location":"http://127.0.0.1:38545/scim/v2/Groups/e308ebff-9ed7-4c72-abb6-c7eb8126e85e"},"displayName":"sp5mcwxnka18j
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
    url: http://127.0.0.1:38545/scim/v2/Groups/e308ebff-9ed7-4c72-abb6-c7eb8126e85e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e308ebff-9ed7-4c72-abb6-c7eb8126e85e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.971Z","lastModified":"2026-12-24T19:52:41.978Z","location":"http://127.0.0.1:38545/scim/v2/Groups/e308ebff-9ed7-4c72-abb6-c7eb8126e85e"},"displayName":"sp5mcwxnka18j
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwxw4wcmh","emails":[{"primary":true,"type":"work","value":"sp5mcwxw4wcmh-old.mail@example.com"}],"externalId":"sp5mcwxw4wcmh-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw4wcmh-old@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"517c3c55-5ab7-4c59-afc4-dbcf7ccbf590","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.946Z","lastModified":"2026-12-24T19:52:41.946Z","location":"http://127.0.0.1:38545/scim/v2/Users/517c3c55-5ab7-4c59-afc4-dbcf7ccbf590"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxw4wcmh","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:38545/scim/v2/Users/517c3c55-5ab7-4c59-afc4-dbcf7ccbf590
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"517c3c55-5ab7-4c59-afc4-dbcf7ccbf590","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.946Z","lastModified":"2026-12-24T19:52:41.951Z","location":"http://127.0.0.1:38545/scim/v2/Users/517c3c55-5ab7-4c59-afc4-dbcf7ccbf590"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/517c3c55-5ab7-4c59-afc4-dbcf7ccbf590
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"517c3c55-5ab7-4c59-afc4-dbcf7ccbf590","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.946Z","lastModified":"2026-12-24T19:52:41.951Z","location":"http://127.0.0.1:38545/scim/v2/Users/517c3c55-5ab7-4c59-afc4-dbcf7ccbf590"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
