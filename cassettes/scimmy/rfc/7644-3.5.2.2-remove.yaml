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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79b8fe63-7f1e-4bcb-aff5-0f4351750f66","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.575Z","lastModified":"2026-12-20T06:50:36.575Z","location":"http://127.0.0.1:37045/scim/v2/Users/79b8fe63-7f1e-4bcb-aff5-0f4351750f66"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/79b8fe63-7f1e-4bcb-aff5-0f4351750f66
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79b8fe63-7f1e-4bcb-aff5-0f4351750f66","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.575Z","lastModified":"2026-12-20T06:50:36.575Z","location":"http://127.0.0.1:37045/scim/v2/Users/79b8fe63-7f1e-4bcb-aff5-0f4351750f66"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/79b8fe63-7f1e-4bcb-aff5-0f4351750f66
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79b8fe63-7f1e-4bcb-aff5-0f4351750f66","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.575Z","lastModified":"2026-12-20T06:50:36.626Z","location":"http://127.0.0.1:37045/scim/v2/Users/79b8fe63-7f1e-4bcb-aff5-0f4351750f66"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/79b8fe63-7f1e-4bcb-aff5-0f4351750f66
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79b8fe63-7f1e-4bcb-aff5-0f4351750f66","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.575Z","lastModified":"2026-12-20T06:50:36.626Z","location":"http://127.0.0.1:37045/scim/v2/Users/79b8fe63-7f1e-4bcb-aff5-0f4351750f66"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ef80794-ed14-4564-9db3-5ab94a8e7670","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.570Z","lastModified":"2026-12-20T06:50:36.570Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ef80794-ed14-4564-9db3-5ab94a8e7670"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/5ef80794-ed14-4564-9db3-5ab94a8e7670
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ef80794-ed14-4564-9db3-5ab94a8e7670","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.570Z","lastModified":"2026-12-20T06:50:36.570Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ef80794-ed14-4564-9db3-5ab94a8e7670"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/5ef80794-ed14-4564-9db3-5ab94a8e7670
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ef80794-ed14-4564-9db3-5ab94a8e7670","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.570Z","lastModified":"2026-12-20T06:50:36.620Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ef80794-ed14-4564-9db3-5ab94a8e7670"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/5ef80794-ed14-4564-9db3-5ab94a8e7670
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ef80794-ed14-4564-9db3-5ab94a8e7670","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.570Z","lastModified":"2026-12-20T06:50:36.620Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ef80794-ed14-4564-9db3-5ab94a8e7670"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77a50169-dc78-4927-8e08-1f03f54f718f","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.750Z","lastModified":"2026-12-20T06:50:35.750Z","location":"http://127.0.0.1:37045/scim/v2/Users/77a50169-dc78-4927-8e08-1f03f54f718f"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/77a50169-dc78-4927-8e08-1f03f54f718f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77a50169-dc78-4927-8e08-1f03f54f718f","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.750Z","lastModified":"2026-12-20T06:50:35.750Z","location":"http://127.0.0.1:37045/scim/v2/Users/77a50169-dc78-4927-8e08-1f03f54f718f"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/77a50169-dc78-4927-8e08-1f03f54f718f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77a50169-dc78-4927-8e08-1f03f54f718f","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.750Z","lastModified":"2026-12-20T06:50:35.800Z","location":"http://127.0.0.1:37045/scim/v2/Users/77a50169-dc78-4927-8e08-1f03f54f718f"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/77a50169-dc78-4927-8e08-1f03f54f718f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77a50169-dc78-4927-8e08-1f03f54f718f","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.750Z","lastModified":"2026-12-20T06:50:35.800Z","location":"http://127.0.0.1:37045/scim/v2/Users/77a50169-dc78-4927-8e08-1f03f54f718f"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42cd874d-112f-4b11-82a4-8c97aac0bf1f","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.745Z","lastModified":"2026-12-20T06:50:35.745Z","location":"http://127.0.0.1:37045/scim/v2/Users/42cd874d-112f-4b11-82a4-8c97aac0bf1f"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/42cd874d-112f-4b11-82a4-8c97aac0bf1f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42cd874d-112f-4b11-82a4-8c97aac0bf1f","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.745Z","lastModified":"2026-12-20T06:50:35.745Z","location":"http://127.0.0.1:37045/scim/v2/Users/42cd874d-112f-4b11-82a4-8c97aac0bf1f"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/42cd874d-112f-4b11-82a4-8c97aac0bf1f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42cd874d-112f-4b11-82a4-8c97aac0bf1f","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.745Z","lastModified":"2026-12-20T06:50:35.793Z","location":"http://127.0.0.1:37045/scim/v2/Users/42cd874d-112f-4b11-82a4-8c97aac0bf1f"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/42cd874d-112f-4b11-82a4-8c97aac0bf1f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42cd874d-112f-4b11-82a4-8c97aac0bf1f","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.745Z","lastModified":"2026-12-20T06:50:35.793Z","location":"http://127.0.0.1:37045/scim/v2/Users/42cd874d-112f-4b11-82a4-8c97aac0bf1f"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2ba2c9f-c878-46dc-99fb-f2e205166621","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.744Z","lastModified":"2026-12-20T06:50:35.744Z","location":"http://127.0.0.1:37045/scim/v2/Users/e2ba2c9f-c878-46dc-99fb-f2e205166621"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/e2ba2c9f-c878-46dc-99fb-f2e205166621
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2ba2c9f-c878-46dc-99fb-f2e205166621","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.744Z","lastModified":"2026-12-20T06:50:35.744Z","location":"http://127.0.0.1:37045/scim/v2/Users/e2ba2c9f-c878-46dc-99fb-f2e205166621"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/e2ba2c9f-c878-46dc-99fb-f2e205166621
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2ba2c9f-c878-46dc-99fb-f2e205166621","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.744Z","lastModified":"2026-12-20T06:50:35.790Z","location":"http://127.0.0.1:37045/scim/v2/Users/e2ba2c9f-c878-46dc-99fb-f2e205166621"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/e2ba2c9f-c878-46dc-99fb-f2e205166621
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2ba2c9f-c878-46dc-99fb-f2e205166621","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.744Z","lastModified":"2026-12-20T06:50:35.790Z","location":"http://127.0.0.1:37045/scim/v2/Users/e2ba2c9f-c878-46dc-99fb-f2e205166621"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b01c00bd-e952-4d4a-85fe-cd922fe85770","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.748Z","lastModified":"2026-12-20T06:50:35.748Z","location":"http://127.0.0.1:37045/scim/v2/Users/b01c00bd-e952-4d4a-85fe-cd922fe85770"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/b01c00bd-e952-4d4a-85fe-cd922fe85770
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b01c00bd-e952-4d4a-85fe-cd922fe85770","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.748Z","lastModified":"2026-12-20T06:50:35.748Z","location":"http://127.0.0.1:37045/scim/v2/Users/b01c00bd-e952-4d4a-85fe-cd922fe85770"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/b01c00bd-e952-4d4a-85fe-cd922fe85770
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b01c00bd-e952-4d4a-85fe-cd922fe85770","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.748Z","lastModified":"2026-12-20T06:50:35.797Z","location":"http://127.0.0.1:37045/scim/v2/Users/b01c00bd-e952-4d4a-85fe-cd922fe85770"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/b01c00bd-e952-4d4a-85fe-cd922fe85770
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b01c00bd-e952-4d4a-85fe-cd922fe85770","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.748Z","lastModified":"2026-12-20T06:50:35.797Z","location":"http://127.0.0.1:37045/scim/v2/Users/b01c00bd-e952-4d4a-85fe-cd922fe85770"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35ca019d-e024-43d3-b443-233b446f0edc","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.613Z","lastModified":"2026-12-20T06:50:36.613Z","location":"http://127.0.0.1:37045/scim/v2/Users/35ca019d-e024-43d3-b443-233b446f0edc"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/35ca019d-e024-43d3-b443-233b446f0edc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35ca019d-e024-43d3-b443-233b446f0edc","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.613Z","lastModified":"2026-12-20T06:50:36.613Z","location":"http://127.0.0.1:37045/scim/v2/Users/35ca019d-e024-43d3-b443-233b446f0edc"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/35ca019d-e024-43d3-b443-233b446f0edc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35ca019d-e024-43d3-b443-233b446f0edc","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.613Z","lastModified":"2026-12-20T06:50:36.657Z","location":"http://127.0.0.1:37045/scim/v2/Users/35ca019d-e024-43d3-b443-233b446f0edc"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/35ca019d-e024-43d3-b443-233b446f0edc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35ca019d-e024-43d3-b443-233b446f0edc","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.613Z","lastModified":"2026-12-20T06:50:36.657Z","location":"http://127.0.0.1:37045/scim/v2/Users/35ca019d-e024-43d3-b443-233b446f0edc"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84e8e4e5-c78c-44b2-96c5-5ad32a936128","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.576Z","lastModified":"2026-12-20T06:50:36.576Z","location":"http://127.0.0.1:37045/scim/v2/Users/84e8e4e5-c78c-44b2-96c5-5ad32a936128"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/84e8e4e5-c78c-44b2-96c5-5ad32a936128
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84e8e4e5-c78c-44b2-96c5-5ad32a936128","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.576Z","lastModified":"2026-12-20T06:50:36.576Z","location":"http://127.0.0.1:37045/scim/v2/Users/84e8e4e5-c78c-44b2-96c5-5ad32a936128"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/84e8e4e5-c78c-44b2-96c5-5ad32a936128
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84e8e4e5-c78c-44b2-96c5-5ad32a936128","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.576Z","lastModified":"2026-12-20T06:50:36.628Z","location":"http://127.0.0.1:37045/scim/v2/Users/84e8e4e5-c78c-44b2-96c5-5ad32a936128"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/84e8e4e5-c78c-44b2-96c5-5ad32a936128
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84e8e4e5-c78c-44b2-96c5-5ad32a936128","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.576Z","lastModified":"2026-12-20T06:50:36.628Z","location":"http://127.0.0.1:37045/scim/v2/Users/84e8e4e5-c78c-44b2-96c5-5ad32a936128"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5d7b632a-20bb-4a0c-b05f-d7983161af58","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.595Z","lastModified":"2026-12-20T06:50:36.595Z","location":"http://127.0.0.1:37045/scim/v2/Users/5d7b632a-20bb-4a0c-b05f-d7983161af58"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/5d7b632a-20bb-4a0c-b05f-d7983161af58
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5d7b632a-20bb-4a0c-b05f-d7983161af58","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.595Z","lastModified":"2026-12-20T06:50:36.595Z","location":"http://127.0.0.1:37045/scim/v2/Users/5d7b632a-20bb-4a0c-b05f-d7983161af58"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/5d7b632a-20bb-4a0c-b05f-d7983161af58
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5d7b632a-20bb-4a0c-b05f-d7983161af58","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.595Z","lastModified":"2026-12-20T06:50:36.646Z","location":"http://127.0.0.1:37045/scim/v2/Users/5d7b632a-20bb-4a0c-b05f-d7983161af58"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/5d7b632a-20bb-4a0c-b05f-d7983161af58
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5d7b632a-20bb-4a0c-b05f-d7983161af58","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.595Z","lastModified":"2026-12-20T06:50:36.646Z","location":"http://127.0.0.1:37045/scim/v2/Users/5d7b632a-20bb-4a0c-b05f-d7983161af58"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66b90cd4-251b-4e14-85af-7b760e0be1f8","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.319Z","lastModified":"2026-12-20T06:50:37.319Z","location":"http://127.0.0.1:37045/scim/v2/Users/66b90cd4-251b-4e14-85af-7b760e0be1f8"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/66b90cd4-251b-4e14-85af-7b760e0be1f8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66b90cd4-251b-4e14-85af-7b760e0be1f8","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.319Z","lastModified":"2026-12-20T06:50:37.319Z","location":"http://127.0.0.1:37045/scim/v2/Users/66b90cd4-251b-4e14-85af-7b760e0be1f8"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/66b90cd4-251b-4e14-85af-7b760e0be1f8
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
    url: http://127.0.0.1:37045/scim/v2/Users/66b90cd4-251b-4e14-85af-7b760e0be1f8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66b90cd4-251b-4e14-85af-7b760e0be1f8","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.319Z","lastModified":"2026-12-20T06:50:37.385Z","location":"http://127.0.0.1:37045/scim/v2/Users/66b90cd4-251b-4e14-85af-7b760e0be1f8"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.645Z","lastModified":"2026-12-20T06:50:36.645Z","location":"http://127.0.0.1:37045/scim/v2/Users/1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.645Z","lastModified":"2026-12-20T06:50:36.645Z","location":"http://127.0.0.1:37045/scim/v2/Users/1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4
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
    url: http://127.0.0.1:37045/scim/v2/Users/1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.645Z","lastModified":"2026-12-20T06:50:36.645Z","location":"http://127.0.0.1:37045/scim/v2/Users/1a6f7fc7-3ba8-4e19-887d-bd0d512e0cd4"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4782be5-e695-40a6-b9de-808fc800d3a6","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.624Z","lastModified":"2026-12-20T06:50:36.624Z","location":"http://127.0.0.1:37045/scim/v2/Users/f4782be5-e695-40a6-b9de-808fc800d3a6"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/f4782be5-e695-40a6-b9de-808fc800d3a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4782be5-e695-40a6-b9de-808fc800d3a6","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.624Z","lastModified":"2026-12-20T06:50:36.624Z","location":"http://127.0.0.1:37045/scim/v2/Users/f4782be5-e695-40a6-b9de-808fc800d3a6"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/f4782be5-e695-40a6-b9de-808fc800d3a6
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
    url: http://127.0.0.1:37045/scim/v2/Users/f4782be5-e695-40a6-b9de-808fc800d3a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4782be5-e695-40a6-b9de-808fc800d3a6","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.624Z","lastModified":"2026-12-20T06:50:36.624Z","location":"http://127.0.0.1:37045/scim/v2/Users/f4782be5-e695-40a6-b9de-808fc800d3a6"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0225ce0-843f-49a0-9f62-586649e0335c","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.571Z","lastModified":"2026-12-20T06:50:36.571Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0225ce0-843f-49a0-9f62-586649e0335c"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/f0225ce0-843f-49a0-9f62-586649e0335c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0225ce0-843f-49a0-9f62-586649e0335c","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.571Z","lastModified":"2026-12-20T06:50:36.571Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0225ce0-843f-49a0-9f62-586649e0335c"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/f0225ce0-843f-49a0-9f62-586649e0335c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0225ce0-843f-49a0-9f62-586649e0335c","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.571Z","lastModified":"2026-12-20T06:50:36.622Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0225ce0-843f-49a0-9f62-586649e0335c"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/f0225ce0-843f-49a0-9f62-586649e0335c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0225ce0-843f-49a0-9f62-586649e0335c","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.571Z","lastModified":"2026-12-20T06:50:36.622Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0225ce0-843f-49a0-9f62-586649e0335c"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"188a8a4e-f5e3-404b-9455-f40e92f0b4a6","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.617Z","lastModified":"2026-12-20T06:50:36.617Z","location":"http://127.0.0.1:37045/scim/v2/Users/188a8a4e-f5e3-404b-9455-f40e92f0b4a6"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/188a8a4e-f5e3-404b-9455-f40e92f0b4a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"188a8a4e-f5e3-404b-9455-f40e92f0b4a6","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.617Z","lastModified":"2026-12-20T06:50:36.617Z","location":"http://127.0.0.1:37045/scim/v2/Users/188a8a4e-f5e3-404b-9455-f40e92f0b4a6"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/188a8a4e-f5e3-404b-9455-f40e92f0b4a6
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
    url: http://127.0.0.1:37045/scim/v2/Users/188a8a4e-f5e3-404b-9455-f40e92f0b4a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"188a8a4e-f5e3-404b-9455-f40e92f0b4a6","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.617Z","lastModified":"2026-12-20T06:50:36.617Z","location":"http://127.0.0.1:37045/scim/v2/Users/188a8a4e-f5e3-404b-9455-f40e92f0b4a6"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
