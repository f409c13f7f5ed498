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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02a3f8de-41aa-4714-994b-a04e970785f5","externalId":"sp5mcwxpbpt0a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.073Z","lastModified":"2026-12-24T20:43:31.073Z","location":"http://127.0.0.1:37625/scim/v2/Users/02a3f8de-41aa-4714-994b-a04e970785f5"},"userName":"sp5mcwxpbpt0a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"02a3f8de-41aa-4714-994b-a04e970785f5"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6ae1ea7a-7f9a-44be-835c-b294dfaee0ed","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.080Z","lastModified":"2026-12-24T20:43:31.080Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6ae1ea7a-7f9a-44be-835c-b294dfaee0ed"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"02a3f8de-41aa-4714-994b-a04e970785f5"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/6ae1ea7a-7f9a-44be-835c-b294dfaee0ed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6ae1ea7a-7f9a-44be-835c-b294dfaee0ed","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.080Z","lastModified":"2026-12-24T20:43:31.080Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6ae1ea7a-7f9a-44be-835c-b294dfaee0ed"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"02a3f8de-41aa-4714-994b-a04e970785f5"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b25bce3f-9f37-483a-800a-3f3b1086078c","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.082Z","lastModified":"2026-12-24T20:43:31.082Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c"},"displayName":"sp5mcwxpbpt0a-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b25bce3f-9f37-483a-800a-3f3b1086078c","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.082Z","lastModified":"2026-12-24T20:43:31.082Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c"},"displayName":"sp5mcwxpbpt0a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"02a3f8de-41aa-4714-994b-a04e970785f5"}]}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b25bce3f-9f37-483a-800a-3f3b1086078c","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.082Z","lastModified":"2026-12-24T20:43:31.084Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"02a3f8de-41aa-4714-994b-a04e970785f5"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b25bce3f-9f37-483a-800a-3f3b1086078c","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.082Z","lastModified":"2026-12-24T20:43:31.084Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"02a3f8de-41aa-4714-994b-a04e970785f5"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/6ae1ea7a-7f9a-44be-835c-b294dfaee0ed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6ae1ea7a-7f9a-44be-835c-b294dfaee0ed","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.080Z","lastModified":"2026-12-24T20:43:31.080Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6ae1ea7a-7f9a-44be-835c-b294dfaee0ed"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"02a3f8de-41aa-4714-994b-a04e970785f5"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b25bce3f-9f37-483a-800a-3f3b1086078c","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.082Z","lastModified":"2026-12-24T20:43:31.084Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b25bce3f-9f37-483a-800a-3f3b1086078c"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"02a3f8de-41aa-4714-994b-a04e970785f5"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.936Z","lastModified":"2026-12-24T20:43:36.936Z","location":"http://127.0.0.1:37625/scim/v2/Users/6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.936Z","lastModified":"2026-12-24T20:43:36.936Z","location":"http://127.0.0.1:37625/scim/v2/Users/6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.936Z","lastModified":"2026-12-24T20:43:36.965Z","location":"http://127.0.0.1:37625/scim/v2/Users/6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users/6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.936Z","lastModified":"2026-12-24T20:43:36.965Z","location":"http://127.0.0.1:37625/scim/v2/Users/6cf42d2c-cbaa-4fd4-aa6c-37adf3f13930"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a80ba9bc-1437-456f-819d-d61eb130496e","externalId":"sp5mcwxjgcp20-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.527Z","lastModified":"2026-12-24T20:43:31.527Z","location":"http://127.0.0.1:37625/scim/v2/Users/a80ba9bc-1437-456f-819d-d61eb130496e"},"userName":"sp5mcwxjgcp20-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"a80ba9bc-1437-456f-819d-d61eb130496e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23e0cfb9-52ba-49f3-89c8-8f580dca1e03","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.536Z","lastModified":"2026-12-24T20:43:31.536Z","location":"http://127.0.0.1:37625/scim/v2/Groups/23e0cfb9-52ba-49f3-89c8-8f580dca1e03"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"a80ba9bc-1437-456f-819d-d61eb130496e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/23e0cfb9-52ba-49f3-89c8-8f580dca1e03
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23e0cfb9-52ba-49f3-89c8-8f580dca1e03","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.536Z","lastModified":"2026-12-24T20:43:31.536Z","location":"http://127.0.0.1:37625/scim/v2/Groups/23e0cfb9-52ba-49f3-89c8-8f580dca1e03"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"a80ba9bc-1437-456f-819d-d61eb130496e"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/23e0cfb9-52ba-49f3-89c8-8f580dca1e03?excludedAttributes=members
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23e0cfb9-52ba-49f3-89c8-8f580dca1e03","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.536Z","lastModified":"2026-12-24T20:43:31.540Z","location":"http://127.0.0.1:37625/scim/v2/Groups/23e0cfb9-52ba-49f3-89c8-8f580dca1e03"},"displayName":"sp5mcwxjgcp20-support"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/23e0cfb9-52ba-49f3-89c8-8f580dca1e03
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"23e0cfb9-52ba-49f3-89c8-8f580dca1e03","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.536Z","lastModified":"2026-12-24T20:43:31.540Z","location":"http://127.0.0.1:37625/scim/v2/Groups/23e0cfb9-52ba-49f3-89c8-8f580dca1e03"},"displayName":"sp5mcwxjgcp20-support"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcd0d4e4-e2c8-4ed4-8022-0fad685309bf","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.787Z","lastModified":"2026-12-24T20:43:32.787Z","location":"http://127.0.0.1:37625/scim/v2/Users/fcd0d4e4-e2c8-4ed4-8022-0fad685309bf"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/fcd0d4e4-e2c8-4ed4-8022-0fad685309bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcd0d4e4-e2c8-4ed4-8022-0fad685309bf","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.787Z","lastModified":"2026-12-24T20:43:32.787Z","location":"http://127.0.0.1:37625/scim/v2/Users/fcd0d4e4-e2c8-4ed4-8022-0fad685309bf"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/fcd0d4e4-e2c8-4ed4-8022-0fad685309bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcd0d4e4-e2c8-4ed4-8022-0fad685309bf","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.787Z","lastModified":"2026-12-24T20:43:32.793Z","location":"http://127.0.0.1:37625/scim/v2/Users/fcd0d4e4-e2c8-4ed4-8022-0fad685309bf"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users/fcd0d4e4-e2c8-4ed4-8022-0fad685309bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcd0d4e4-e2c8-4ed4-8022-0fad685309bf","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.787Z","lastModified":"2026-12-24T20:43:32.793Z","location":"http://127.0.0.1:37625/scim/v2/Users/fcd0d4e4-e2c8-4ed4-8022-0fad685309bf"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5f5201b-85d1-4a6b-8617-3990fa178c03","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.210Z","lastModified":"2026-12-24T20:43:29.210Z","location":"http://127.0.0.1:37625/scim/v2/Users/e5f5201b-85d1-4a6b-8617-3990fa178c03"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"e5f5201b-85d1-4a6b-8617-3990fa178c03"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"798a2035-4e8c-43ea-a7fa-91514087668c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.219Z","lastModified":"2026-12-24T20:43:29.219Z","location":"http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"e5f5201b-85d1-4a6b-8617-3990fa178c03"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"798a2035-4e8c-43ea-a7fa-91514087668c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.219Z","lastModified":"2026-12-24T20:43:29.219Z","location":"http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"e5f5201b-85d1-4a6b-8617-3990fa178c03"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"e5f5201b-85d1-4a6b-8617-3990fa178c03"}]},{"op":"remove","path":"members[value
      eq \"e5f5201b-85d1-4a6b-8617-3990fa178c03\"]"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"798a2035-4e8c-43ea-a7fa-91514087668c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.219Z","lastModified":"2026-12-24T20:43:29.228Z","location":"http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c"},"displayName":"sp5mcwx6lyszh-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"798a2035-4e8c-43ea-a7fa-91514087668c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.219Z","lastModified":"2026-12-24T20:43:29.228Z","location":"http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c"},"displayName":"sp5mcwx6lyszh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"e5f5201b-85d1-4a6b-8617-3990fa178c03"}]}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"798a2035-4e8c-43ea-a7fa-91514087668c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.219Z","lastModified":"2026-12-24T20:43:29.238Z","location":"http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"e5f5201b-85d1-4a6b-8617-3990fa178c03"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"798a2035-4e8c-43ea-a7fa-91514087668c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.219Z","lastModified":"2026-12-24T20:43:29.238Z","location":"http://127.0.0.1:37625/scim/v2/Groups/798a2035-4e8c-43ea-a7fa-91514087668c"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"e5f5201b-85d1-4a6b-8617-3990fa178c03"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"375fb507-3483-413f-ad0c-bae77e8fd3b4","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.638Z","lastModified":"2026-12-24T20:43:34.638Z","location":"http://127.0.0.1:37625/scim/v2/Users/375fb507-3483-413f-ad0c-bae77e8fd3b4"},"userName":"sp5mcwxaq3u71-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/375fb507-3483-413f-ad0c-bae77e8fd3b4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"375fb507-3483-413f-ad0c-bae77e8fd3b4","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.638Z","lastModified":"2026-12-24T20:43:34.641Z","location":"http://127.0.0.1:37625/scim/v2/Users/375fb507-3483-413f-ad0c-bae77e8fd3b4"},"userName":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/375fb507-3483-413f-ad0c-bae77e8fd3b4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"375fb507-3483-413f-ad0c-bae77e8fd3b4","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.638Z","lastModified":"2026-12-24T20:43:34.641Z","location":"http://127.0.0.1:37625/scim/v2/Users/375fb507-3483-413f-ad0c-bae77e8fd3b4"},"userName":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04c6016b-f22e-4dba-96d9-05adcf38c67b","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.667Z","lastModified":"2026-12-24T20:43:29.667Z","location":"http://127.0.0.1:37625/scim/v2/Users/04c6016b-f22e-4dba-96d9-05adcf38c67b"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04c6016b-f22e-4dba-96d9-05adcf38c67b","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.667Z","lastModified":"2026-12-24T20:43:29.667Z","location":"http://127.0.0.1:37625/scim/v2/Users/04c6016b-f22e-4dba-96d9-05adcf38c67b"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/04c6016b-f22e-4dba-96d9-05adcf38c67b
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b7b7a964-8763-4e16-a9e2-cad8a395322f","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.769Z","lastModified":"2026-12-24T20:43:32.769Z","location":"http://127.0.0.1:37625/scim/v2/Users/b7b7a964-8763-4e16-a9e2-cad8a395322f"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b7b7a964-8763-4e16-a9e2-cad8a395322f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b7b7a964-8763-4e16-a9e2-cad8a395322f","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.769Z","lastModified":"2026-12-24T20:43:32.769Z","location":"http://127.0.0.1:37625/scim/v2/Users/b7b7a964-8763-4e16-a9e2-cad8a395322f"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b7b7a964-8763-4e16-a9e2-cad8a395322f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b7b7a964-8763-4e16-a9e2-cad8a395322f","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.769Z","lastModified":"2026-12-24T20:43:32.779Z","location":"http://127.0.0.1:37625/scim/v2/Users/b7b7a964-8763-4e16-a9e2-cad8a395322f"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b7b7a964-8763-4e16-a9e2-cad8a395322f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b7b7a964-8763-4e16-a9e2-cad8a395322f","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.769Z","lastModified":"2026-12-24T20:43:32.779Z","location":"http://127.0.0.1:37625/scim/v2/Users/b7b7a964-8763-4e16-a9e2-cad8a395322f"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"631d4b6e-a5f0-43bd-aa11-cbdc3b65caba","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.721Z","lastModified":"2026-12-24T20:43:38.721Z","location":"http://127.0.0.1:37625/scim/v2/Users/631d4b6e-a5f0-43bd-aa11-cbdc3b65caba"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/631d4b6e-a5f0-43bd-aa11-cbdc3b65caba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"631d4b6e-a5f0-43bd-aa11-cbdc3b65caba","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.721Z","lastModified":"2026-12-24T20:43:38.721Z","location":"http://127.0.0.1:37625/scim/v2/Users/631d4b6e-a5f0-43bd-aa11-cbdc3b65caba"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/631d4b6e-a5f0-43bd-aa11-cbdc3b65caba
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"631d4b6e-a5f0-43bd-aa11-cbdc3b65caba","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.721Z","lastModified":"2026-12-24T20:43:38.746Z","location":"http://127.0.0.1:37625/scim/v2/Users/631d4b6e-a5f0-43bd-aa11-cbdc3b65caba"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/631d4b6e-a5f0-43bd-aa11-cbdc3b65caba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"631d4b6e-a5f0-43bd-aa11-cbdc3b65caba","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.721Z","lastModified":"2026-12-24T20:43:38.746Z","location":"http://127.0.0.1:37625/scim/v2/Users/631d4b6e-a5f0-43bd-aa11-cbdc3b65caba"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7784baaf-4d07-4d6d-bfa5-34e8f98c4852","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.743Z","lastModified":"2026-12-24T20:43:41.743Z","location":"http://127.0.0.1:37625/scim/v2/Users/7784baaf-4d07-4d6d-bfa5-34e8f98c4852"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/7784baaf-4d07-4d6d-bfa5-34e8f98c4852
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7784baaf-4d07-4d6d-bfa5-34e8f98c4852","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.743Z","lastModified":"2026-12-24T20:43:41.743Z","location":"http://127.0.0.1:37625/scim/v2/Users/7784baaf-4d07-4d6d-bfa5-34e8f98c4852"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/7784baaf-4d07-4d6d-bfa5-34e8f98c4852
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
    url: http://127.0.0.1:37625/scim/v2/Users/7784baaf-4d07-4d6d-bfa5-34e8f98c4852
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7784baaf-4d07-4d6d-bfa5-34e8f98c4852","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.743Z","lastModified":"2026-12-24T20:43:41.752Z","location":"http://127.0.0.1:37625/scim/v2/Users/7784baaf-4d07-4d6d-bfa5-34e8f98c4852"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74da5c50-9a63-408d-87b5-5d6e870c101a","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.880Z","lastModified":"2026-12-24T20:43:40.880Z","location":"http://127.0.0.1:37625/scim/v2/Users/74da5c50-9a63-408d-87b5-5d6e870c101a"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/74da5c50-9a63-408d-87b5-5d6e870c101a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74da5c50-9a63-408d-87b5-5d6e870c101a","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.880Z","lastModified":"2026-12-24T20:43:40.888Z","location":"http://127.0.0.1:37625/scim/v2/Users/74da5c50-9a63-408d-87b5-5d6e870c101a"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/74da5c50-9a63-408d-87b5-5d6e870c101a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74da5c50-9a63-408d-87b5-5d6e870c101a","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.880Z","lastModified":"2026-12-24T20:43:40.888Z","location":"http://127.0.0.1:37625/scim/v2/Users/74da5c50-9a63-408d-87b5-5d6e870c101a"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"344ac9ee-67d9-4ecf-8827-a85132415c13","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.898Z","lastModified":"2026-12-24T20:43:31.898Z","location":"http://127.0.0.1:37625/scim/v2/Groups/344ac9ee-67d9-4ecf-8827-a85132415c13"},"displayName":"sp5mcwxnka18j-old"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/344ac9ee-67d9-4ecf-8827-a85132415c13
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"344ac9ee-67d9-4ecf-8827-a85132415c13","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.898Z","lastModified":"2026-12-24T20:43:31.900Z","location":"http://127.0.0.1:37625/scim/v2/Groups/344ac9ee-67d9-4ecf-8827-a85132415c13"},"displayName":"sp5mcwxnka18j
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
    url: http://127.0.0.1:37625/scim/v2/Groups/344ac9ee-67d9-4ecf-8827-a85132415c13
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"344ac9ee-67d9-4ecf-8827-a85132415c13","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.898Z","lastModified":"2026-12-24T20:43:31.900Z","location":"http://127.0.0.1:37625/scim/v2/Groups/344ac9ee-67d9-4ecf-8827-a85132415c13"},"displayName":"sp5mcwxnka18j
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b7833549-88ab-4686-89ab-7319fb55449d","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.890Z","lastModified":"2026-12-24T20:43:31.890Z","location":"http://127.0.0.1:37625/scim/v2/Users/b7833549-88ab-4686-89ab-7319fb55449d"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37625/scim/v2/Users/b7833549-88ab-4686-89ab-7319fb55449d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b7833549-88ab-4686-89ab-7319fb55449d","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.890Z","lastModified":"2026-12-24T20:43:31.894Z","location":"http://127.0.0.1:37625/scim/v2/Users/b7833549-88ab-4686-89ab-7319fb55449d"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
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
    url: http://127.0.0.1:37625/scim/v2/Users/b7833549-88ab-4686-89ab-7319fb55449d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b7833549-88ab-4686-89ab-7319fb55449d","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.890Z","lastModified":"2026-12-24T20:43:31.894Z","location":"http://127.0.0.1:37625/scim/v2/Users/b7833549-88ab-4686-89ab-7319fb55449d"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
