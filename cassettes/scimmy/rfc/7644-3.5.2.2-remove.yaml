---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","streetAddress":"1 mill
      lane","type":"work"},{"locality":"leeds","streetAddress":"2 park row","type":"home"},{"locality":"york","streetAddress":"3
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxj04zld","emails":[{"primary":true,"type":"work","value":"sp5mcwxj04zld-ada@example.com"}],"externalId":"sp5mcwxj04zld-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj04zld-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b56f2cf8-5378-4e00-b2fb-62a68f6052a1","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.220Z","lastModified":"2026-12-20T06:34:45.220Z","location":"http://127.0.0.1:38319/scim/v2/Users/b56f2cf8-5378-4e00-b2fb-62a68f6052a1"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj04zld","active":true,"emails":[{"value":"sp5mcwxj04zld-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/b56f2cf8-5378-4e00-b2fb-62a68f6052a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b56f2cf8-5378-4e00-b2fb-62a68f6052a1","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.220Z","lastModified":"2026-12-20T06:34:45.220Z","location":"http://127.0.0.1:38319/scim/v2/Users/b56f2cf8-5378-4e00-b2fb-62a68f6052a1"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj04zld","active":true,"emails":[{"value":"sp5mcwxj04zld-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/b56f2cf8-5378-4e00-b2fb-62a68f6052a1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b56f2cf8-5378-4e00-b2fb-62a68f6052a1","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.220Z","lastModified":"2026-12-20T06:34:45.385Z","location":"http://127.0.0.1:38319/scim/v2/Users/b56f2cf8-5378-4e00-b2fb-62a68f6052a1"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj04zld","active":true,"emails":[{"value":"sp5mcwxj04zld-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/b56f2cf8-5378-4e00-b2fb-62a68f6052a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b56f2cf8-5378-4e00-b2fb-62a68f6052a1","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.220Z","lastModified":"2026-12-20T06:34:45.385Z","location":"http://127.0.0.1:38319/scim/v2/Users/b56f2cf8-5378-4e00-b2fb-62a68f6052a1"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj04zld","active":true,"emails":[{"value":"sp5mcwxj04zld-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2c1l6t","emails":[{"primary":true,"type":"work","value":"sp5mcwx2c1l6t-ada@example.com"}],"externalId":"sp5mcwx2c1l6t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwx2c1l6t-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f9700d3-0152-4368-a775-e3cb4d15758d","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.129Z","lastModified":"2026-12-20T06:34:45.129Z","location":"http://127.0.0.1:38319/scim/v2/Users/3f9700d3-0152-4368-a775-e3cb4d15758d"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2c1l6t","title":"engineer","active":true,"emails":[{"value":"sp5mcwx2c1l6t-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/3f9700d3-0152-4368-a775-e3cb4d15758d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f9700d3-0152-4368-a775-e3cb4d15758d","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.129Z","lastModified":"2026-12-20T06:34:45.129Z","location":"http://127.0.0.1:38319/scim/v2/Users/3f9700d3-0152-4368-a775-e3cb4d15758d"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2c1l6t","title":"engineer","active":true,"emails":[{"value":"sp5mcwx2c1l6t-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/3f9700d3-0152-4368-a775-e3cb4d15758d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f9700d3-0152-4368-a775-e3cb4d15758d","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.129Z","lastModified":"2026-12-20T06:34:45.283Z","location":"http://127.0.0.1:38319/scim/v2/Users/3f9700d3-0152-4368-a775-e3cb4d15758d"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2c1l6t","active":true,"emails":[{"value":"sp5mcwx2c1l6t-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/3f9700d3-0152-4368-a775-e3cb4d15758d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f9700d3-0152-4368-a775-e3cb4d15758d","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.129Z","lastModified":"2026-12-20T06:34:45.283Z","location":"http://127.0.0.1:38319/scim/v2/Users/3f9700d3-0152-4368-a775-e3cb4d15758d"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2c1l6t","active":true,"emails":[{"value":"sp5mcwx2c1l6t-ada@example.com","type":"work","primary":true}]}'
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
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwx7jwl6j","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jwl6j-ada@example.com"}],"externalId":"sp5mcwx7jwl6j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jwl6j-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a015949d-d9e8-458a-9a4c-93ed0de6fdb9","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.040Z","lastModified":"2026-12-20T06:34:42.040Z","location":"http://127.0.0.1:38319/scim/v2/Users/a015949d-d9e8-458a-9a4c-93ed0de6fdb9"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jwl6j","active":true,"emails":[{"value":"sp5mcwx7jwl6j-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/a015949d-d9e8-458a-9a4c-93ed0de6fdb9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a015949d-d9e8-458a-9a4c-93ed0de6fdb9","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.040Z","lastModified":"2026-12-20T06:34:42.040Z","location":"http://127.0.0.1:38319/scim/v2/Users/a015949d-d9e8-458a-9a4c-93ed0de6fdb9"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jwl6j","active":true,"emails":[{"value":"sp5mcwx7jwl6j-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/a015949d-d9e8-458a-9a4c-93ed0de6fdb9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a015949d-d9e8-458a-9a4c-93ed0de6fdb9","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.040Z","lastModified":"2026-12-20T06:34:42.139Z","location":"http://127.0.0.1:38319/scim/v2/Users/a015949d-d9e8-458a-9a4c-93ed0de6fdb9"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jwl6j","active":true,"emails":[{"value":"sp5mcwx7jwl6j-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/a015949d-d9e8-458a-9a4c-93ed0de6fdb9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a015949d-d9e8-458a-9a4c-93ed0de6fdb9","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.040Z","lastModified":"2026-12-20T06:34:42.139Z","location":"http://127.0.0.1:38319/scim/v2/Users/a015949d-d9e8-458a-9a4c-93ed0de6fdb9"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jwl6j","active":true,"emails":[{"value":"sp5mcwx7jwl6j-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyx9hbp","emails":[{"primary":true,"type":"work","value":"sp5mcwxyx9hbp-ada@example.com"},{"type":"home","value":"sp5mcwxyx9hbp-home@example.com"},{"type":"other","value":"xsp5mcwxyx9hbp-home@example.com"}],"externalId":"sp5mcwxyx9hbp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyx9hbp-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36a8896f-7a0b-4d08-82e7-563297c140f1","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.056Z","lastModified":"2026-12-20T06:34:42.056Z","location":"http://127.0.0.1:38319/scim/v2/Users/36a8896f-7a0b-4d08-82e7-563297c140f1"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyx9hbp","active":true,"emails":[{"value":"sp5mcwxyx9hbp-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxyx9hbp-home@example.com","type":"home"},{"value":"xsp5mcwxyx9hbp-home@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/36a8896f-7a0b-4d08-82e7-563297c140f1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36a8896f-7a0b-4d08-82e7-563297c140f1","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.056Z","lastModified":"2026-12-20T06:34:42.056Z","location":"http://127.0.0.1:38319/scim/v2/Users/36a8896f-7a0b-4d08-82e7-563297c140f1"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyx9hbp","active":true,"emails":[{"value":"sp5mcwxyx9hbp-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxyx9hbp-home@example.com","type":"home"},{"value":"xsp5mcwxyx9hbp-home@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/36a8896f-7a0b-4d08-82e7-563297c140f1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36a8896f-7a0b-4d08-82e7-563297c140f1","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.056Z","lastModified":"2026-12-20T06:34:42.145Z","location":"http://127.0.0.1:38319/scim/v2/Users/36a8896f-7a0b-4d08-82e7-563297c140f1"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyx9hbp","active":true,"emails":[{"value":"sp5mcwxyx9hbp-ada@example.com","type":"work","primary":true},{"value":"xsp5mcwxyx9hbp-home@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/36a8896f-7a0b-4d08-82e7-563297c140f1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36a8896f-7a0b-4d08-82e7-563297c140f1","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.056Z","lastModified":"2026-12-20T06:34:42.145Z","location":"http://127.0.0.1:38319/scim/v2/Users/36a8896f-7a0b-4d08-82e7-563297c140f1"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyx9hbp","active":true,"emails":[{"value":"sp5mcwxyx9hbp-ada@example.com","type":"work","primary":true},{"value":"xsp5mcwxyx9hbp-home@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxztxwc1","emails":[{"primary":true,"type":"work","value":"sp5mcwxztxwc1-ada@example.com"}],"externalId":"sp5mcwxztxwc1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxztxwc1-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2e7c0be-1fad-43a5-8004-a5b144d35c33","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.036Z","lastModified":"2026-12-20T06:34:42.036Z","location":"http://127.0.0.1:38319/scim/v2/Users/a2e7c0be-1fad-43a5-8004-a5b144d35c33"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxztxwc1","active":true,"emails":[{"value":"sp5mcwxztxwc1-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/a2e7c0be-1fad-43a5-8004-a5b144d35c33
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2e7c0be-1fad-43a5-8004-a5b144d35c33","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.036Z","lastModified":"2026-12-20T06:34:42.036Z","location":"http://127.0.0.1:38319/scim/v2/Users/a2e7c0be-1fad-43a5-8004-a5b144d35c33"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxztxwc1","active":true,"emails":[{"value":"sp5mcwxztxwc1-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/a2e7c0be-1fad-43a5-8004-a5b144d35c33
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2e7c0be-1fad-43a5-8004-a5b144d35c33","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.036Z","lastModified":"2026-12-20T06:34:42.116Z","location":"http://127.0.0.1:38319/scim/v2/Users/a2e7c0be-1fad-43a5-8004-a5b144d35c33"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
      Quill sp5mcwxztxwc1","active":true,"emails":[{"value":"sp5mcwxztxwc1-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/a2e7c0be-1fad-43a5-8004-a5b144d35c33
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2e7c0be-1fad-43a5-8004-a5b144d35c33","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.036Z","lastModified":"2026-12-20T06:34:42.116Z","location":"http://127.0.0.1:38319/scim/v2/Users/a2e7c0be-1fad-43a5-8004-a5b144d35c33"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
      Quill sp5mcwxztxwc1","active":true,"emails":[{"value":"sp5mcwxztxwc1-ada@example.com","type":"work","primary":true}]}'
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
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxyg59bh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyg59bh-ada@example.com"}],"externalId":"sp5mcwxyg59bh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyg59bh-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"38351f7e-a048-4e4e-8ed2-0c932b9c2f96","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.029Z","lastModified":"2026-12-20T06:34:42.029Z","location":"http://127.0.0.1:38319/scim/v2/Users/38351f7e-a048-4e4e-8ed2-0c932b9c2f96"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyg59bh","active":true,"emails":[{"value":"sp5mcwxyg59bh-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/38351f7e-a048-4e4e-8ed2-0c932b9c2f96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"38351f7e-a048-4e4e-8ed2-0c932b9c2f96","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.029Z","lastModified":"2026-12-20T06:34:42.029Z","location":"http://127.0.0.1:38319/scim/v2/Users/38351f7e-a048-4e4e-8ed2-0c932b9c2f96"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyg59bh","active":true,"emails":[{"value":"sp5mcwxyg59bh-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/38351f7e-a048-4e4e-8ed2-0c932b9c2f96
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"38351f7e-a048-4e4e-8ed2-0c932b9c2f96","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.029Z","lastModified":"2026-12-20T06:34:42.085Z","location":"http://127.0.0.1:38319/scim/v2/Users/38351f7e-a048-4e4e-8ed2-0c932b9c2f96"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyg59bh","active":true,"emails":[{"value":"sp5mcwxyg59bh-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"3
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
    url: http://127.0.0.1:38319/scim/v2/Users/38351f7e-a048-4e4e-8ed2-0c932b9c2f96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"38351f7e-a048-4e4e-8ed2-0c932b9c2f96","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.029Z","lastModified":"2026-12-20T06:34:42.085Z","location":"http://127.0.0.1:38319/scim/v2/Users/38351f7e-a048-4e4e-8ed2-0c932b9c2f96"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyg59bh","active":true,"emails":[{"value":"sp5mcwxyg59bh-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"3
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
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxy0906d","emails":[{"primary":true,"type":"work","value":"sp5mcwxy0906d-ada@example.com"}],"externalId":"sp5mcwxy0906d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy0906d-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e1f3768-8855-455e-808b-646bee60e8dd","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.231Z","lastModified":"2026-12-20T06:34:45.231Z","location":"http://127.0.0.1:38319/scim/v2/Users/3e1f3768-8855-455e-808b-646bee60e8dd"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy0906d","active":true,"emails":[{"value":"sp5mcwxy0906d-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/3e1f3768-8855-455e-808b-646bee60e8dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e1f3768-8855-455e-808b-646bee60e8dd","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.231Z","lastModified":"2026-12-20T06:34:45.231Z","location":"http://127.0.0.1:38319/scim/v2/Users/3e1f3768-8855-455e-808b-646bee60e8dd"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy0906d","active":true,"emails":[{"value":"sp5mcwxy0906d-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/3e1f3768-8855-455e-808b-646bee60e8dd
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e1f3768-8855-455e-808b-646bee60e8dd","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.231Z","lastModified":"2026-12-20T06:34:45.978Z","location":"http://127.0.0.1:38319/scim/v2/Users/3e1f3768-8855-455e-808b-646bee60e8dd"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy0906d","active":true,"emails":[{"value":"sp5mcwxy0906d-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:38319/scim/v2/Users/3e1f3768-8855-455e-808b-646bee60e8dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e1f3768-8855-455e-808b-646bee60e8dd","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.231Z","lastModified":"2026-12-20T06:34:45.978Z","location":"http://127.0.0.1:38319/scim/v2/Users/3e1f3768-8855-455e-808b-646bee60e8dd"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy0906d","active":true,"emails":[{"value":"sp5mcwxy0906d-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxucnwor","emails":[{"primary":true,"type":"work","value":"sp5mcwxucnwor-ada@example.com"},{"type":"home","value":"sp5mcwxucnwor-home@example.com"},{"type":"other","value":"sp5mcwxucnwor-other@example.com"}],"externalId":"sp5mcwxucnwor-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxucnwor-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ded73b1d-c01c-4fe9-9ca0-bf14e645daa4","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.156Z","lastModified":"2026-12-20T06:34:45.156Z","location":"http://127.0.0.1:38319/scim/v2/Users/ded73b1d-c01c-4fe9-9ca0-bf14e645daa4"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucnwor","active":true,"emails":[{"value":"sp5mcwxucnwor-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxucnwor-home@example.com","type":"home"},{"value":"sp5mcwxucnwor-other@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ded73b1d-c01c-4fe9-9ca0-bf14e645daa4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ded73b1d-c01c-4fe9-9ca0-bf14e645daa4","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.156Z","lastModified":"2026-12-20T06:34:45.156Z","location":"http://127.0.0.1:38319/scim/v2/Users/ded73b1d-c01c-4fe9-9ca0-bf14e645daa4"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucnwor","active":true,"emails":[{"value":"sp5mcwxucnwor-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxucnwor-home@example.com","type":"home"},{"value":"sp5mcwxucnwor-other@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ded73b1d-c01c-4fe9-9ca0-bf14e645daa4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ded73b1d-c01c-4fe9-9ca0-bf14e645daa4","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.156Z","lastModified":"2026-12-20T06:34:45.312Z","location":"http://127.0.0.1:38319/scim/v2/Users/ded73b1d-c01c-4fe9-9ca0-bf14e645daa4"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucnwor","active":true,"emails":[{"value":"sp5mcwxucnwor-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxucnwor-other@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ded73b1d-c01c-4fe9-9ca0-bf14e645daa4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ded73b1d-c01c-4fe9-9ca0-bf14e645daa4","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.156Z","lastModified":"2026-12-20T06:34:45.312Z","location":"http://127.0.0.1:38319/scim/v2/Users/ded73b1d-c01c-4fe9-9ca0-bf14e645daa4"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxucnwor","active":true,"emails":[{"value":"sp5mcwxucnwor-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxucnwor-other@example.com","type":"other"}]}'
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
      Quill sp5mcwxn3x10z","emails":[{"primary":true,"type":"work","value":"sp5mcwxn3x10z-ada@example.com"}],"externalId":"sp5mcwxn3x10z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn3x10z-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.188Z","lastModified":"2026-12-20T06:34:45.188Z","location":"http://127.0.0.1:38319/scim/v2/Users/e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn3x10z","active":true,"emails":[{"value":"sp5mcwxn3x10z-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.188Z","lastModified":"2026-12-20T06:34:45.188Z","location":"http://127.0.0.1:38319/scim/v2/Users/e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn3x10z","active":true,"emails":[{"value":"sp5mcwxn3x10z-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.188Z","lastModified":"2026-12-20T06:34:45.329Z","location":"http://127.0.0.1:38319/scim/v2/Users/e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn3x10z","active":true,"emails":[{"value":"sp5mcwxn3x10z-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.188Z","lastModified":"2026-12-20T06:34:45.329Z","location":"http://127.0.0.1:38319/scim/v2/Users/e8aa9ac1-dda9-40fd-8eed-8fa78105e4cf"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn3x10z","active":true,"emails":[{"value":"sp5mcwxn3x10z-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhs1n40","emails":[{"primary":true,"type":"work","value":"sp5mcwxhs1n40-ada@example.com"},{"type":"home","value":"sp5mcwxhs1n40-home@example.com"}],"externalId":"sp5mcwxhs1n40-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhs1n40-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc28f512-fb6a-408c-9c07-35dca210ba2e","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.593Z","lastModified":"2026-12-20T06:34:47.593Z","location":"http://127.0.0.1:38319/scim/v2/Users/fc28f512-fb6a-408c-9c07-35dca210ba2e"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhs1n40","active":true,"emails":[{"value":"sp5mcwxhs1n40-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxhs1n40-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/fc28f512-fb6a-408c-9c07-35dca210ba2e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc28f512-fb6a-408c-9c07-35dca210ba2e","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.593Z","lastModified":"2026-12-20T06:34:47.593Z","location":"http://127.0.0.1:38319/scim/v2/Users/fc28f512-fb6a-408c-9c07-35dca210ba2e"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhs1n40","active":true,"emails":[{"value":"sp5mcwxhs1n40-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxhs1n40-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/fc28f512-fb6a-408c-9c07-35dca210ba2e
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
    url: http://127.0.0.1:38319/scim/v2/Users/fc28f512-fb6a-408c-9c07-35dca210ba2e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc28f512-fb6a-408c-9c07-35dca210ba2e","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.593Z","lastModified":"2026-12-20T06:34:47.666Z","location":"http://127.0.0.1:38319/scim/v2/Users/fc28f512-fb6a-408c-9c07-35dca210ba2e"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhs1n40","active":true,"emails":[{"value":"sp5mcwxhs1n40-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxhs1n40-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy3qxb7","emails":[{"primary":true,"type":"work","value":"sp5mcwxy3qxb7-ada@example.com"}],"externalId":"sp5mcwxy3qxb7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy3qxb7-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1310e708-c6ed-45c1-8bbe-994a16bf3ad6","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.317Z","lastModified":"2026-12-20T06:34:45.317Z","location":"http://127.0.0.1:38319/scim/v2/Users/1310e708-c6ed-45c1-8bbe-994a16bf3ad6"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy3qxb7","active":true,"emails":[{"value":"sp5mcwxy3qxb7-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/1310e708-c6ed-45c1-8bbe-994a16bf3ad6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1310e708-c6ed-45c1-8bbe-994a16bf3ad6","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.317Z","lastModified":"2026-12-20T06:34:45.317Z","location":"http://127.0.0.1:38319/scim/v2/Users/1310e708-c6ed-45c1-8bbe-994a16bf3ad6"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy3qxb7","active":true,"emails":[{"value":"sp5mcwxy3qxb7-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/1310e708-c6ed-45c1-8bbe-994a16bf3ad6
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
    url: http://127.0.0.1:38319/scim/v2/Users/1310e708-c6ed-45c1-8bbe-994a16bf3ad6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1310e708-c6ed-45c1-8bbe-994a16bf3ad6","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.317Z","lastModified":"2026-12-20T06:34:45.317Z","location":"http://127.0.0.1:38319/scim/v2/Users/1310e708-c6ed-45c1-8bbe-994a16bf3ad6"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy3qxb7","active":true,"emails":[{"value":"sp5mcwxy3qxb7-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0b5nfq","emails":[{"primary":true,"type":"work","value":"sp5mcwx0b5nfq-ada@example.com"}],"externalId":"sp5mcwx0b5nfq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0b5nfq-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.296Z","lastModified":"2026-12-20T06:34:45.296Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0b5nfq","active":true,"emails":[{"value":"sp5mcwx0b5nfq-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.296Z","lastModified":"2026-12-20T06:34:45.296Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0b5nfq","active":true,"emails":[{"value":"sp5mcwx0b5nfq-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b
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
    url: http://127.0.0.1:38319/scim/v2/Users/4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.296Z","lastModified":"2026-12-20T06:34:45.296Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c4c2edf-dbdc-4f44-a7a5-a3eff246d73b"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0b5nfq","active":true,"emails":[{"value":"sp5mcwx0b5nfq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx10kf11","emails":[{"primary":true,"type":"work","value":"sp5mcwx10kf11-ada@example.com"}],"externalId":"sp5mcwx10kf11-ada-ext","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx10kf11-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8ef5bb6-fe16-482e-9575-a0d09ad00a9d","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.131Z","lastModified":"2026-12-20T06:34:45.131Z","location":"http://127.0.0.1:38319/scim/v2/Users/e8ef5bb6-fe16-482e-9575-a0d09ad00a9d"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwx10kf11","active":true,"emails":[{"value":"sp5mcwx10kf11-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e8ef5bb6-fe16-482e-9575-a0d09ad00a9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8ef5bb6-fe16-482e-9575-a0d09ad00a9d","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.131Z","lastModified":"2026-12-20T06:34:45.131Z","location":"http://127.0.0.1:38319/scim/v2/Users/e8ef5bb6-fe16-482e-9575-a0d09ad00a9d"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwx10kf11","active":true,"emails":[{"value":"sp5mcwx10kf11-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e8ef5bb6-fe16-482e-9575-a0d09ad00a9d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8ef5bb6-fe16-482e-9575-a0d09ad00a9d","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.131Z","lastModified":"2026-12-20T06:34:45.280Z","location":"http://127.0.0.1:38319/scim/v2/Users/e8ef5bb6-fe16-482e-9575-a0d09ad00a9d"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx10kf11","active":true,"emails":[{"value":"sp5mcwx10kf11-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e8ef5bb6-fe16-482e-9575-a0d09ad00a9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8ef5bb6-fe16-482e-9575-a0d09ad00a9d","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.131Z","lastModified":"2026-12-20T06:34:45.280Z","location":"http://127.0.0.1:38319/scim/v2/Users/e8ef5bb6-fe16-482e-9575-a0d09ad00a9d"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx10kf11","active":true,"emails":[{"value":"sp5mcwx10kf11-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxzpkbz","emails":[{"primary":true,"type":"work","value":"sp5mcwxxzpkbz-ada@example.com"}],"externalId":"sp5mcwxxzpkbz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxzpkbz-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"529512b0-c8c3-49e0-916a-138fde613f6d","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.274Z","lastModified":"2026-12-20T06:34:45.274Z","location":"http://127.0.0.1:38319/scim/v2/Users/529512b0-c8c3-49e0-916a-138fde613f6d"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/529512b0-c8c3-49e0-916a-138fde613f6d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"529512b0-c8c3-49e0-916a-138fde613f6d","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.274Z","lastModified":"2026-12-20T06:34:45.274Z","location":"http://127.0.0.1:38319/scim/v2/Users/529512b0-c8c3-49e0-916a-138fde613f6d"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/529512b0-c8c3-49e0-916a-138fde613f6d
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
    url: http://127.0.0.1:38319/scim/v2/Users/529512b0-c8c3-49e0-916a-138fde613f6d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"529512b0-c8c3-49e0-916a-138fde613f6d","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.274Z","lastModified":"2026-12-20T06:34:45.274Z","location":"http://127.0.0.1:38319/scim/v2/Users/529512b0-c8c3-49e0-916a-138fde613f6d"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
