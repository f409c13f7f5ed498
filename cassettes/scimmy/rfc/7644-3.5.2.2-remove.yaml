---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","streetAddress":"1 mill
      lane","type":"work"},{"locality":"leeds","streetAddress":"2 park row","type":"home"},{"locality":"york","streetAddress":"3
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxj04zld","emails":[{"primary":true,"type":"work","value":"sp5mcwxj04zld-ada.mail@example.com"}],"externalId":"sp5mcwxj04zld-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj04zld-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-values
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaf959f8-f432-481e-9280-33a1b4a71eb9","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.976Z","lastModified":"2026-12-24T20:43:32.976Z","location":"http://127.0.0.1:37625/scim/v2/Users/aaf959f8-f432-481e-9280-33a1b4a71eb9"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj04zld","active":true,"emails":[{"value":"sp5mcwxj04zld-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"2 park row","locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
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
      - rfc.patch.remove-all-values
    url: http://127.0.0.1:37625/scim/v2/Users/aaf959f8-f432-481e-9280-33a1b4a71eb9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaf959f8-f432-481e-9280-33a1b4a71eb9","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.976Z","lastModified":"2026-12-24T20:43:32.976Z","location":"http://127.0.0.1:37625/scim/v2/Users/aaf959f8-f432-481e-9280-33a1b4a71eb9"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj04zld","active":true,"emails":[{"value":"sp5mcwxj04zld-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"2 park row","locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"addresses"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-values
    url: http://127.0.0.1:37625/scim/v2/Users/aaf959f8-f432-481e-9280-33a1b4a71eb9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaf959f8-f432-481e-9280-33a1b4a71eb9","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.976Z","lastModified":"2026-12-24T20:43:32.989Z","location":"http://127.0.0.1:37625/scim/v2/Users/aaf959f8-f432-481e-9280-33a1b4a71eb9"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj04zld","active":true,"emails":[{"value":"sp5mcwxj04zld-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-all-values
    url: http://127.0.0.1:37625/scim/v2/Users/aaf959f8-f432-481e-9280-33a1b4a71eb9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaf959f8-f432-481e-9280-33a1b4a71eb9","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.976Z","lastModified":"2026-12-24T20:43:32.989Z","location":"http://127.0.0.1:37625/scim/v2/Users/aaf959f8-f432-481e-9280-33a1b4a71eb9"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj04zld","active":true,"emails":[{"value":"sp5mcwxj04zld-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2c1l6t","emails":[{"primary":true,"type":"work","value":"sp5mcwx2c1l6t-ada.mail@example.com"}],"externalId":"sp5mcwx2c1l6t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwx2c1l6t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe9aa0cc-1a70-47bf-9976-81f37b599bbc","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.927Z","lastModified":"2026-12-24T20:43:32.927Z","location":"http://127.0.0.1:37625/scim/v2/Users/fe9aa0cc-1a70-47bf-9976-81f37b599bbc"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2c1l6t","title":"engineer","active":true,"emails":[{"value":"sp5mcwx2c1l6t-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/fe9aa0cc-1a70-47bf-9976-81f37b599bbc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe9aa0cc-1a70-47bf-9976-81f37b599bbc","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.927Z","lastModified":"2026-12-24T20:43:32.927Z","location":"http://127.0.0.1:37625/scim/v2/Users/fe9aa0cc-1a70-47bf-9976-81f37b599bbc"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2c1l6t","title":"engineer","active":true,"emails":[{"value":"sp5mcwx2c1l6t-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"title"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/fe9aa0cc-1a70-47bf-9976-81f37b599bbc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe9aa0cc-1a70-47bf-9976-81f37b599bbc","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.927Z","lastModified":"2026-12-24T20:43:32.941Z","location":"http://127.0.0.1:37625/scim/v2/Users/fe9aa0cc-1a70-47bf-9976-81f37b599bbc"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2c1l6t","active":true,"emails":[{"value":"sp5mcwx2c1l6t-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/fe9aa0cc-1a70-47bf-9976-81f37b599bbc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fe9aa0cc-1a70-47bf-9976-81f37b599bbc","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.927Z","lastModified":"2026-12-24T20:43:32.941Z","location":"http://127.0.0.1:37625/scim/v2/Users/fe9aa0cc-1a70-47bf-9976-81f37b599bbc"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2c1l6t","active":true,"emails":[{"value":"sp5mcwx2c1l6t-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","streetAddress":"1 mill
      lane","type":"work"},{"locality":"leeds","streetAddress":"2 park row","type":"home"},{"locality":"york","streetAddress":"3
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwx7jwl6j","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jwl6j-ada.mail@example.com"}],"externalId":"sp5mcwx7jwl6j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jwl6j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-by-two-conditions
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.894Z","lastModified":"2026-12-24T20:43:38.894Z","location":"http://127.0.0.1:37625/scim/v2/Users/a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jwl6j","active":true,"emails":[{"value":"sp5mcwx7jwl6j-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"2 park row","locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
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
      - rfc.patch.remove-by-two-conditions
    url: http://127.0.0.1:37625/scim/v2/Users/a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.894Z","lastModified":"2026-12-24T20:43:38.894Z","location":"http://127.0.0.1:37625/scim/v2/Users/a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jwl6j","active":true,"emails":[{"value":"sp5mcwx7jwl6j-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"2 park row","locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"addresses[locality
      eq \"leeds\" and streetAddress ew \"row\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-by-two-conditions
    url: http://127.0.0.1:37625/scim/v2/Users/a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.894Z","lastModified":"2026-12-24T20:43:38.902Z","location":"http://127.0.0.1:37625/scim/v2/Users/a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jwl6j","active":true,"emails":[{"value":"sp5mcwx7jwl6j-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"3 quay side","locality":"york","type":"other"}]}'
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
      - rfc.patch.remove-by-two-conditions
    url: http://127.0.0.1:37625/scim/v2/Users/a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.894Z","lastModified":"2026-12-24T20:43:38.902Z","location":"http://127.0.0.1:37625/scim/v2/Users/a6ee7fe0-1728-4a31-8983-3bd9b3f0bf39"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jwl6j","active":true,"emails":[{"value":"sp5mcwx7jwl6j-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"3 quay side","locality":"york","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyx9hbp","emails":[{"primary":true,"type":"work","value":"sp5mcwxyx9hbp-ada.mail@example.com"},{"type":"home","value":"sp5mcwxyx9hbp-home@example.com"},{"type":"other","value":"xsp5mcwxyx9hbp-home@example.com"}],"externalId":"sp5mcwxyx9hbp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyx9hbp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-by-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70ec9312-dc7b-4384-b1d9-39fcab55cbcb","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.993Z","lastModified":"2026-12-24T20:43:31.993Z","location":"http://127.0.0.1:37625/scim/v2/Users/70ec9312-dc7b-4384-b1d9-39fcab55cbcb"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyx9hbp","active":true,"emails":[{"value":"sp5mcwxyx9hbp-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxyx9hbp-home@example.com","type":"home"},{"value":"xsp5mcwxyx9hbp-home@example.com","type":"other"}]}'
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
      - rfc.patch.remove-by-value
    url: http://127.0.0.1:37625/scim/v2/Users/70ec9312-dc7b-4384-b1d9-39fcab55cbcb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70ec9312-dc7b-4384-b1d9-39fcab55cbcb","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.993Z","lastModified":"2026-12-24T20:43:31.993Z","location":"http://127.0.0.1:37625/scim/v2/Users/70ec9312-dc7b-4384-b1d9-39fcab55cbcb"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyx9hbp","active":true,"emails":[{"value":"sp5mcwxyx9hbp-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxyx9hbp-home@example.com","type":"home"},{"value":"xsp5mcwxyx9hbp-home@example.com","type":"other"}]}'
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
      eq \"sp5mcwxyx9hbp-home@example.com\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-by-value
    url: http://127.0.0.1:37625/scim/v2/Users/70ec9312-dc7b-4384-b1d9-39fcab55cbcb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70ec9312-dc7b-4384-b1d9-39fcab55cbcb","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.993Z","lastModified":"2026-12-24T20:43:31.999Z","location":"http://127.0.0.1:37625/scim/v2/Users/70ec9312-dc7b-4384-b1d9-39fcab55cbcb"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyx9hbp","active":true,"emails":[{"value":"sp5mcwxyx9hbp-ada.mail@example.com","type":"work","primary":true},{"value":"xsp5mcwxyx9hbp-home@example.com","type":"other"}]}'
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
      - rfc.patch.remove-by-value
    url: http://127.0.0.1:37625/scim/v2/Users/70ec9312-dc7b-4384-b1d9-39fcab55cbcb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70ec9312-dc7b-4384-b1d9-39fcab55cbcb","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.993Z","lastModified":"2026-12-24T20:43:31.999Z","location":"http://127.0.0.1:37625/scim/v2/Users/70ec9312-dc7b-4384-b1d9-39fcab55cbcb"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyx9hbp","active":true,"emails":[{"value":"sp5mcwxyx9hbp-ada.mail@example.com","type":"work","primary":true},{"value":"xsp5mcwxyx9hbp-home@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxztxwc1","emails":[{"primary":true,"type":"work","value":"sp5mcwxztxwc1-ada.mail@example.com"}],"externalId":"sp5mcwxztxwc1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxztxwc1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-complex
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2295c07d-4144-4b31-9fb8-4a6fca6b295e","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.844Z","lastModified":"2026-12-24T20:43:37.844Z","location":"http://127.0.0.1:37625/scim/v2/Users/2295c07d-4144-4b31-9fb8-4a6fca6b295e"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxztxwc1","active":true,"emails":[{"value":"sp5mcwxztxwc1-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-complex
    url: http://127.0.0.1:37625/scim/v2/Users/2295c07d-4144-4b31-9fb8-4a6fca6b295e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2295c07d-4144-4b31-9fb8-4a6fca6b295e","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.844Z","lastModified":"2026-12-24T20:43:37.844Z","location":"http://127.0.0.1:37625/scim/v2/Users/2295c07d-4144-4b31-9fb8-4a6fca6b295e"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxztxwc1","active":true,"emails":[{"value":"sp5mcwxztxwc1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"name"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-complex
    url: http://127.0.0.1:37625/scim/v2/Users/2295c07d-4144-4b31-9fb8-4a6fca6b295e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2295c07d-4144-4b31-9fb8-4a6fca6b295e","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.844Z","lastModified":"2026-12-24T20:43:37.857Z","location":"http://127.0.0.1:37625/scim/v2/Users/2295c07d-4144-4b31-9fb8-4a6fca6b295e"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
      Quill sp5mcwxztxwc1","active":true,"emails":[{"value":"sp5mcwxztxwc1-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-complex
    url: http://127.0.0.1:37625/scim/v2/Users/2295c07d-4144-4b31-9fb8-4a6fca6b295e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2295c07d-4144-4b31-9fb8-4a6fca6b295e","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.844Z","lastModified":"2026-12-24T20:43:37.857Z","location":"http://127.0.0.1:37625/scim/v2/Users/2295c07d-4144-4b31-9fb8-4a6fca6b295e"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
      Quill sp5mcwxztxwc1","active":true,"emails":[{"value":"sp5mcwxztxwc1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","streetAddress":"1 mill
      lane","type":"work"},{"locality":"leeds","streetAddress":"2 park row","type":"home"},{"locality":"york","streetAddress":"3
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxyg59bh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyg59bh-ada.mail@example.com"}],"externalId":"sp5mcwxyg59bh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyg59bh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-every-match
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8db0454f-3336-4652-8b6b-265640a372bc","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.850Z","lastModified":"2026-12-24T20:43:38.850Z","location":"http://127.0.0.1:37625/scim/v2/Users/8db0454f-3336-4652-8b6b-265640a372bc"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyg59bh","active":true,"emails":[{"value":"sp5mcwxyg59bh-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"2 park row","locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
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
      - rfc.patch.remove-every-match
    url: http://127.0.0.1:37625/scim/v2/Users/8db0454f-3336-4652-8b6b-265640a372bc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8db0454f-3336-4652-8b6b-265640a372bc","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.850Z","lastModified":"2026-12-24T20:43:38.850Z","location":"http://127.0.0.1:37625/scim/v2/Users/8db0454f-3336-4652-8b6b-265640a372bc"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyg59bh","active":true,"emails":[{"value":"sp5mcwxyg59bh-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"2 park row","locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"addresses[locality
      eq \"leeds\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-every-match
    url: http://127.0.0.1:37625/scim/v2/Users/8db0454f-3336-4652-8b6b-265640a372bc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8db0454f-3336-4652-8b6b-265640a372bc","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.850Z","lastModified":"2026-12-24T20:43:38.868Z","location":"http://127.0.0.1:37625/scim/v2/Users/8db0454f-3336-4652-8b6b-265640a372bc"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyg59bh","active":true,"emails":[{"value":"sp5mcwxyg59bh-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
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
      - rfc.patch.remove-every-match
    url: http://127.0.0.1:37625/scim/v2/Users/8db0454f-3336-4652-8b6b-265640a372bc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8db0454f-3336-4652-8b6b-265640a372bc","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.850Z","lastModified":"2026-12-24T20:43:38.868Z","location":"http://127.0.0.1:37625/scim/v2/Users/8db0454f-3336-4652-8b6b-265640a372bc"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyg59bh","active":true,"emails":[{"value":"sp5mcwxyg59bh-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","streetAddress":"1 mill
      lane","type":"work"},{"locality":"leeds","streetAddress":"2 park row","type":"home"},{"locality":"york","streetAddress":"3
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxy0906d","emails":[{"primary":true,"type":"work","value":"sp5mcwxy0906d-ada.mail@example.com"}],"externalId":"sp5mcwxy0906d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy0906d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-filtered-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"443259bd-1bf8-448d-b168-2637dd182af8","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.041Z","lastModified":"2026-12-24T20:43:33.041Z","location":"http://127.0.0.1:37625/scim/v2/Users/443259bd-1bf8-448d-b168-2637dd182af8"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy0906d","active":true,"emails":[{"value":"sp5mcwxy0906d-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"2 park row","locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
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
      - rfc.patch.remove-filtered-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/443259bd-1bf8-448d-b168-2637dd182af8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"443259bd-1bf8-448d-b168-2637dd182af8","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.041Z","lastModified":"2026-12-24T20:43:33.041Z","location":"http://127.0.0.1:37625/scim/v2/Users/443259bd-1bf8-448d-b168-2637dd182af8"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy0906d","active":true,"emails":[{"value":"sp5mcwxy0906d-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"2 park row","locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"addresses[type
      eq \"home\"].streetAddress"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-filtered-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/443259bd-1bf8-448d-b168-2637dd182af8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"443259bd-1bf8-448d-b168-2637dd182af8","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.041Z","lastModified":"2026-12-24T20:43:33.046Z","location":"http://127.0.0.1:37625/scim/v2/Users/443259bd-1bf8-448d-b168-2637dd182af8"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy0906d","active":true,"emails":[{"value":"sp5mcwxy0906d-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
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
      - rfc.patch.remove-filtered-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/443259bd-1bf8-448d-b168-2637dd182af8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"443259bd-1bf8-448d-b168-2637dd182af8","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.041Z","lastModified":"2026-12-24T20:43:33.046Z","location":"http://127.0.0.1:37625/scim/v2/Users/443259bd-1bf8-448d-b168-2637dd182af8"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy0906d","active":true,"emails":[{"value":"sp5mcwxy0906d-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"locality":"leeds","type":"home"},{"streetAddress":"3
      quay side","locality":"york","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxucnwor","emails":[{"primary":true,"type":"work","value":"sp5mcwxucnwor-ada.mail@example.com"},{"type":"home","value":"sp5mcwxucnwor-home@example.com"},{"type":"other","value":"sp5mcwxucnwor-other@example.com"}],"externalId":"sp5mcwxucnwor-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxucnwor-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-filtered-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c022c116-9948-4c32-94f8-870049f079b3","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.014Z","lastModified":"2026-12-24T20:43:33.014Z","location":"http://127.0.0.1:37625/scim/v2/Users/c022c116-9948-4c32-94f8-870049f079b3"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucnwor","active":true,"emails":[{"value":"sp5mcwxucnwor-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxucnwor-home@example.com","type":"home"},{"value":"sp5mcwxucnwor-other@example.com","type":"other"}]}'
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
      - rfc.patch.remove-filtered-value
    url: http://127.0.0.1:37625/scim/v2/Users/c022c116-9948-4c32-94f8-870049f079b3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c022c116-9948-4c32-94f8-870049f079b3","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.014Z","lastModified":"2026-12-24T20:43:33.014Z","location":"http://127.0.0.1:37625/scim/v2/Users/c022c116-9948-4c32-94f8-870049f079b3"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucnwor","active":true,"emails":[{"value":"sp5mcwxucnwor-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxucnwor-home@example.com","type":"home"},{"value":"sp5mcwxucnwor-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails[type
      eq \"home\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-filtered-value
    url: http://127.0.0.1:37625/scim/v2/Users/c022c116-9948-4c32-94f8-870049f079b3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c022c116-9948-4c32-94f8-870049f079b3","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.014Z","lastModified":"2026-12-24T20:43:33.021Z","location":"http://127.0.0.1:37625/scim/v2/Users/c022c116-9948-4c32-94f8-870049f079b3"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucnwor","active":true,"emails":[{"value":"sp5mcwxucnwor-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxucnwor-other@example.com","type":"other"}]}'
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
      - rfc.patch.remove-filtered-value
    url: http://127.0.0.1:37625/scim/v2/Users/c022c116-9948-4c32-94f8-870049f079b3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c022c116-9948-4c32-94f8-870049f079b3","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.014Z","lastModified":"2026-12-24T20:43:33.021Z","location":"http://127.0.0.1:37625/scim/v2/Users/c022c116-9948-4c32-94f8-870049f079b3"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucnwor","active":true,"emails":[{"value":"sp5mcwxucnwor-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxucnwor-other@example.com","type":"other"}]}'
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
      Quill sp5mcwxn3x10z","emails":[{"primary":true,"type":"work","value":"sp5mcwxn3x10z-ada.mail@example.com"}],"externalId":"sp5mcwxn3x10z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn3x10z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4209f50-c443-4ad0-9338-f33e4ff95865","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.027Z","lastModified":"2026-12-24T20:43:33.027Z","location":"http://127.0.0.1:37625/scim/v2/Users/d4209f50-c443-4ad0-9338-f33e4ff95865"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn3x10z","active":true,"emails":[{"value":"sp5mcwxn3x10z-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.remove-last-value
    url: http://127.0.0.1:37625/scim/v2/Users/d4209f50-c443-4ad0-9338-f33e4ff95865
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4209f50-c443-4ad0-9338-f33e4ff95865","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.027Z","lastModified":"2026-12-24T20:43:33.027Z","location":"http://127.0.0.1:37625/scim/v2/Users/d4209f50-c443-4ad0-9338-f33e4ff95865"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn3x10z","active":true,"emails":[{"value":"sp5mcwxn3x10z-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"addresses[type
      eq \"work\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-value
    url: http://127.0.0.1:37625/scim/v2/Users/d4209f50-c443-4ad0-9338-f33e4ff95865
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4209f50-c443-4ad0-9338-f33e4ff95865","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.027Z","lastModified":"2026-12-24T20:43:33.035Z","location":"http://127.0.0.1:37625/scim/v2/Users/d4209f50-c443-4ad0-9338-f33e4ff95865"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn3x10z","active":true,"emails":[{"value":"sp5mcwxn3x10z-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-last-value
    url: http://127.0.0.1:37625/scim/v2/Users/d4209f50-c443-4ad0-9338-f33e4ff95865
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4209f50-c443-4ad0-9338-f33e4ff95865","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.027Z","lastModified":"2026-12-24T20:43:33.035Z","location":"http://127.0.0.1:37625/scim/v2/Users/d4209f50-c443-4ad0-9338-f33e4ff95865"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn3x10z","active":true,"emails":[{"value":"sp5mcwxn3x10z-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhs1n40","emails":[{"primary":true,"type":"work","value":"sp5mcwxhs1n40-ada.mail@example.com"},{"type":"home","value":"sp5mcwxhs1n40-home@example.com"}],"externalId":"sp5mcwxhs1n40-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhs1n40-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-no-match
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c22ce72d-6f68-4f4c-849a-660eeb5254af","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.591Z","lastModified":"2026-12-24T20:43:33.591Z","location":"http://127.0.0.1:37625/scim/v2/Users/c22ce72d-6f68-4f4c-849a-660eeb5254af"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhs1n40","active":true,"emails":[{"value":"sp5mcwxhs1n40-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxhs1n40-home@example.com","type":"home"}]}'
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
      - rfc.patch.remove-no-match
    url: http://127.0.0.1:37625/scim/v2/Users/c22ce72d-6f68-4f4c-849a-660eeb5254af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c22ce72d-6f68-4f4c-849a-660eeb5254af","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.591Z","lastModified":"2026-12-24T20:43:33.591Z","location":"http://127.0.0.1:37625/scim/v2/Users/c22ce72d-6f68-4f4c-849a-660eeb5254af"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhs1n40","active":true,"emails":[{"value":"sp5mcwxhs1n40-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxhs1n40-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails[type
      eq \"other\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-no-match
    url: http://127.0.0.1:37625/scim/v2/Users/c22ce72d-6f68-4f4c-849a-660eeb5254af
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
      - rfc.patch.remove-no-match
    url: http://127.0.0.1:37625/scim/v2/Users/c22ce72d-6f68-4f4c-849a-660eeb5254af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c22ce72d-6f68-4f4c-849a-660eeb5254af","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.591Z","lastModified":"2026-12-24T20:43:33.602Z","location":"http://127.0.0.1:37625/scim/v2/Users/c22ce72d-6f68-4f4c-849a-660eeb5254af"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhs1n40","active":true,"emails":[{"value":"sp5mcwxhs1n40-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxhs1n40-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy3qxb7","emails":[{"primary":true,"type":"work","value":"sp5mcwxy3qxb7-ada.mail@example.com"}],"externalId":"sp5mcwxy3qxb7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy3qxb7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-read-only
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57379023-6158-474b-a6fa-7f327cdbfdcc","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.070Z","lastModified":"2026-12-24T20:43:41.070Z","location":"http://127.0.0.1:37625/scim/v2/Users/57379023-6158-474b-a6fa-7f327cdbfdcc"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy3qxb7","active":true,"emails":[{"value":"sp5mcwxy3qxb7-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-read-only
    url: http://127.0.0.1:37625/scim/v2/Users/57379023-6158-474b-a6fa-7f327cdbfdcc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57379023-6158-474b-a6fa-7f327cdbfdcc","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.070Z","lastModified":"2026-12-24T20:43:41.070Z","location":"http://127.0.0.1:37625/scim/v2/Users/57379023-6158-474b-a6fa-7f327cdbfdcc"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy3qxb7","active":true,"emails":[{"value":"sp5mcwxy3qxb7-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"id"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-read-only
    url: http://127.0.0.1:37625/scim/v2/Users/57379023-6158-474b-a6fa-7f327cdbfdcc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"mutability","detail":"Attribute
      ''id'' already defined and is not mutable for ''remove'' op of operation 1 in
      PatchOp request body"}'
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
      - rfc.patch.remove-read-only
    url: http://127.0.0.1:37625/scim/v2/Users/57379023-6158-474b-a6fa-7f327cdbfdcc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57379023-6158-474b-a6fa-7f327cdbfdcc","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.070Z","lastModified":"2026-12-24T20:43:41.070Z","location":"http://127.0.0.1:37625/scim/v2/Users/57379023-6158-474b-a6fa-7f327cdbfdcc"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy3qxb7","active":true,"emails":[{"value":"sp5mcwxy3qxb7-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0b5nfq","emails":[{"primary":true,"type":"work","value":"sp5mcwx0b5nfq-ada.mail@example.com"}],"externalId":"sp5mcwx0b5nfq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0b5nfq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-required
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd64c5e9-1563-4076-aa0d-4abf8a697a44","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.056Z","lastModified":"2026-12-24T20:43:41.056Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd64c5e9-1563-4076-aa0d-4abf8a697a44"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0b5nfq","active":true,"emails":[{"value":"sp5mcwx0b5nfq-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-required
    url: http://127.0.0.1:37625/scim/v2/Users/bd64c5e9-1563-4076-aa0d-4abf8a697a44
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd64c5e9-1563-4076-aa0d-4abf8a697a44","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.056Z","lastModified":"2026-12-24T20:43:41.056Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd64c5e9-1563-4076-aa0d-4abf8a697a44"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0b5nfq","active":true,"emails":[{"value":"sp5mcwx0b5nfq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"userName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-required
    url: http://127.0.0.1:37625/scim/v2/Users/bd64c5e9-1563-4076-aa0d-4abf8a697a44
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing for ''remove'' op of operation 1 in PatchOp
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
      - rfc.patch.remove-required
    url: http://127.0.0.1:37625/scim/v2/Users/bd64c5e9-1563-4076-aa0d-4abf8a697a44
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd64c5e9-1563-4076-aa0d-4abf8a697a44","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.056Z","lastModified":"2026-12-24T20:43:41.056Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd64c5e9-1563-4076-aa0d-4abf8a697a44"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0b5nfq","active":true,"emails":[{"value":"sp5mcwx0b5nfq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx10kf11","emails":[{"primary":true,"type":"work","value":"sp5mcwx10kf11-ada.mail@example.com"}],"externalId":"sp5mcwx10kf11-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx10kf11-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"091af68f-feab-49c5-a9c2-b3f71736b48e","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.953Z","lastModified":"2026-12-24T20:43:32.953Z","location":"http://127.0.0.1:37625/scim/v2/Users/091af68f-feab-49c5-a9c2-b3f71736b48e"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwx10kf11","active":true,"emails":[{"value":"sp5mcwx10kf11-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/091af68f-feab-49c5-a9c2-b3f71736b48e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"091af68f-feab-49c5-a9c2-b3f71736b48e","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.953Z","lastModified":"2026-12-24T20:43:32.953Z","location":"http://127.0.0.1:37625/scim/v2/Users/091af68f-feab-49c5-a9c2-b3f71736b48e"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwx10kf11","active":true,"emails":[{"value":"sp5mcwx10kf11-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"name.middleName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/091af68f-feab-49c5-a9c2-b3f71736b48e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"091af68f-feab-49c5-a9c2-b3f71736b48e","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.953Z","lastModified":"2026-12-24T20:43:32.961Z","location":"http://127.0.0.1:37625/scim/v2/Users/091af68f-feab-49c5-a9c2-b3f71736b48e"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx10kf11","active":true,"emails":[{"value":"sp5mcwx10kf11-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/091af68f-feab-49c5-a9c2-b3f71736b48e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"091af68f-feab-49c5-a9c2-b3f71736b48e","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.953Z","lastModified":"2026-12-24T20:43:32.961Z","location":"http://127.0.0.1:37625/scim/v2/Users/091af68f-feab-49c5-a9c2-b3f71736b48e"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx10kf11","active":true,"emails":[{"value":"sp5mcwx10kf11-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxzpkbz","emails":[{"primary":true,"type":"work","value":"sp5mcwxxzpkbz-ada.mail@example.com"}],"externalId":"sp5mcwxxzpkbz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxzpkbz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-without-path
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92c2f44f-c84c-4e82-878c-787458816f8c","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.039Z","lastModified":"2026-12-24T20:43:41.039Z","location":"http://127.0.0.1:37625/scim/v2/Users/92c2f44f-c84c-4e82-878c-787458816f8c"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/92c2f44f-c84c-4e82-878c-787458816f8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92c2f44f-c84c-4e82-878c-787458816f8c","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.039Z","lastModified":"2026-12-24T20:43:41.039Z","location":"http://127.0.0.1:37625/scim/v2/Users/92c2f44f-c84c-4e82-878c-787458816f8c"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/92c2f44f-c84c-4e82-878c-787458816f8c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Missing
      required attribute ''path'' for ''remove'' op of operation 1 in PatchOp request
      body"}'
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
      - rfc.patch.remove-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/92c2f44f-c84c-4e82-878c-787458816f8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92c2f44f-c84c-4e82-878c-787458816f8c","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.039Z","lastModified":"2026-12-24T20:43:41.039Z","location":"http://127.0.0.1:37625/scim/v2/Users/92c2f44f-c84c-4e82-878c-787458816f8c"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
