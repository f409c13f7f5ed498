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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb48effd-814e-454b-9e72-6103f854263a","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.824Z","lastModified":"2026-12-24T22:34:42.824Z","location":"http://127.0.0.1:43367/scim/v2/Users/fb48effd-814e-454b-9e72-6103f854263a"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/fb48effd-814e-454b-9e72-6103f854263a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb48effd-814e-454b-9e72-6103f854263a","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.824Z","lastModified":"2026-12-24T22:34:42.824Z","location":"http://127.0.0.1:43367/scim/v2/Users/fb48effd-814e-454b-9e72-6103f854263a"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/fb48effd-814e-454b-9e72-6103f854263a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb48effd-814e-454b-9e72-6103f854263a","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.824Z","lastModified":"2026-12-24T22:34:42.861Z","location":"http://127.0.0.1:43367/scim/v2/Users/fb48effd-814e-454b-9e72-6103f854263a"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/fb48effd-814e-454b-9e72-6103f854263a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb48effd-814e-454b-9e72-6103f854263a","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.824Z","lastModified":"2026-12-24T22:34:42.861Z","location":"http://127.0.0.1:43367/scim/v2/Users/fb48effd-814e-454b-9e72-6103f854263a"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.568Z","lastModified":"2026-12-24T22:34:42.568Z","location":"http://127.0.0.1:43367/scim/v2/Users/ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.568Z","lastModified":"2026-12-24T22:34:42.568Z","location":"http://127.0.0.1:43367/scim/v2/Users/ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.568Z","lastModified":"2026-12-24T22:34:42.625Z","location":"http://127.0.0.1:43367/scim/v2/Users/ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.568Z","lastModified":"2026-12-24T22:34:42.625Z","location":"http://127.0.0.1:43367/scim/v2/Users/ef9a2a2f-57e4-4a64-9eb5-cc7d3de14e89"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30a39433-6f6c-4092-ab82-2d1ce3ff45c3","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.070Z","lastModified":"2026-12-24T22:35:12.070Z","location":"http://127.0.0.1:43367/scim/v2/Users/30a39433-6f6c-4092-ab82-2d1ce3ff45c3"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/30a39433-6f6c-4092-ab82-2d1ce3ff45c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30a39433-6f6c-4092-ab82-2d1ce3ff45c3","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.070Z","lastModified":"2026-12-24T22:35:12.070Z","location":"http://127.0.0.1:43367/scim/v2/Users/30a39433-6f6c-4092-ab82-2d1ce3ff45c3"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/30a39433-6f6c-4092-ab82-2d1ce3ff45c3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30a39433-6f6c-4092-ab82-2d1ce3ff45c3","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.070Z","lastModified":"2026-12-24T22:35:12.153Z","location":"http://127.0.0.1:43367/scim/v2/Users/30a39433-6f6c-4092-ab82-2d1ce3ff45c3"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/30a39433-6f6c-4092-ab82-2d1ce3ff45c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30a39433-6f6c-4092-ab82-2d1ce3ff45c3","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.070Z","lastModified":"2026-12-24T22:35:12.153Z","location":"http://127.0.0.1:43367/scim/v2/Users/30a39433-6f6c-4092-ab82-2d1ce3ff45c3"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"89ac89a8-0710-44db-acfe-986e3e2d314f","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.255Z","lastModified":"2026-12-24T22:34:34.255Z","location":"http://127.0.0.1:43367/scim/v2/Users/89ac89a8-0710-44db-acfe-986e3e2d314f"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/89ac89a8-0710-44db-acfe-986e3e2d314f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"89ac89a8-0710-44db-acfe-986e3e2d314f","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.255Z","lastModified":"2026-12-24T22:34:34.255Z","location":"http://127.0.0.1:43367/scim/v2/Users/89ac89a8-0710-44db-acfe-986e3e2d314f"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/89ac89a8-0710-44db-acfe-986e3e2d314f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"89ac89a8-0710-44db-acfe-986e3e2d314f","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.255Z","lastModified":"2026-12-24T22:34:34.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/89ac89a8-0710-44db-acfe-986e3e2d314f"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/89ac89a8-0710-44db-acfe-986e3e2d314f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"89ac89a8-0710-44db-acfe-986e3e2d314f","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.255Z","lastModified":"2026-12-24T22:34:34.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/89ac89a8-0710-44db-acfe-986e3e2d314f"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9df101c-8516-4850-a01f-c337795518d1","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.128Z","lastModified":"2026-12-24T22:35:09.128Z","location":"http://127.0.0.1:43367/scim/v2/Users/b9df101c-8516-4850-a01f-c337795518d1"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/b9df101c-8516-4850-a01f-c337795518d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9df101c-8516-4850-a01f-c337795518d1","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.128Z","lastModified":"2026-12-24T22:35:09.128Z","location":"http://127.0.0.1:43367/scim/v2/Users/b9df101c-8516-4850-a01f-c337795518d1"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/b9df101c-8516-4850-a01f-c337795518d1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9df101c-8516-4850-a01f-c337795518d1","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.128Z","lastModified":"2026-12-24T22:35:09.174Z","location":"http://127.0.0.1:43367/scim/v2/Users/b9df101c-8516-4850-a01f-c337795518d1"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/b9df101c-8516-4850-a01f-c337795518d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9df101c-8516-4850-a01f-c337795518d1","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.128Z","lastModified":"2026-12-24T22:35:09.174Z","location":"http://127.0.0.1:43367/scim/v2/Users/b9df101c-8516-4850-a01f-c337795518d1"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aeabf69d-7ccf-43e4-b8ff-7032924cfbcb","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.004Z","lastModified":"2026-12-24T22:35:12.004Z","location":"http://127.0.0.1:43367/scim/v2/Users/aeabf69d-7ccf-43e4-b8ff-7032924cfbcb"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/aeabf69d-7ccf-43e4-b8ff-7032924cfbcb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aeabf69d-7ccf-43e4-b8ff-7032924cfbcb","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.004Z","lastModified":"2026-12-24T22:35:12.004Z","location":"http://127.0.0.1:43367/scim/v2/Users/aeabf69d-7ccf-43e4-b8ff-7032924cfbcb"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/aeabf69d-7ccf-43e4-b8ff-7032924cfbcb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aeabf69d-7ccf-43e4-b8ff-7032924cfbcb","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.004Z","lastModified":"2026-12-24T22:35:12.035Z","location":"http://127.0.0.1:43367/scim/v2/Users/aeabf69d-7ccf-43e4-b8ff-7032924cfbcb"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/aeabf69d-7ccf-43e4-b8ff-7032924cfbcb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aeabf69d-7ccf-43e4-b8ff-7032924cfbcb","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.004Z","lastModified":"2026-12-24T22:35:12.035Z","location":"http://127.0.0.1:43367/scim/v2/Users/aeabf69d-7ccf-43e4-b8ff-7032924cfbcb"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95c94440-8fbe-4803-aff7-b2412eba8724","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.246Z","lastModified":"2026-12-24T22:34:43.246Z","location":"http://127.0.0.1:43367/scim/v2/Users/95c94440-8fbe-4803-aff7-b2412eba8724"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/95c94440-8fbe-4803-aff7-b2412eba8724
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95c94440-8fbe-4803-aff7-b2412eba8724","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.246Z","lastModified":"2026-12-24T22:34:43.246Z","location":"http://127.0.0.1:43367/scim/v2/Users/95c94440-8fbe-4803-aff7-b2412eba8724"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/95c94440-8fbe-4803-aff7-b2412eba8724
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95c94440-8fbe-4803-aff7-b2412eba8724","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.246Z","lastModified":"2026-12-24T22:34:43.289Z","location":"http://127.0.0.1:43367/scim/v2/Users/95c94440-8fbe-4803-aff7-b2412eba8724"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/95c94440-8fbe-4803-aff7-b2412eba8724
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95c94440-8fbe-4803-aff7-b2412eba8724","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.246Z","lastModified":"2026-12-24T22:34:43.289Z","location":"http://127.0.0.1:43367/scim/v2/Users/95c94440-8fbe-4803-aff7-b2412eba8724"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"066c52d4-8638-46e5-8c7e-f90e0f0a53da","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.015Z","lastModified":"2026-12-24T22:34:43.015Z","location":"http://127.0.0.1:43367/scim/v2/Users/066c52d4-8638-46e5-8c7e-f90e0f0a53da"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/066c52d4-8638-46e5-8c7e-f90e0f0a53da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"066c52d4-8638-46e5-8c7e-f90e0f0a53da","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.015Z","lastModified":"2026-12-24T22:34:43.015Z","location":"http://127.0.0.1:43367/scim/v2/Users/066c52d4-8638-46e5-8c7e-f90e0f0a53da"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/066c52d4-8638-46e5-8c7e-f90e0f0a53da
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"066c52d4-8638-46e5-8c7e-f90e0f0a53da","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.015Z","lastModified":"2026-12-24T22:34:43.050Z","location":"http://127.0.0.1:43367/scim/v2/Users/066c52d4-8638-46e5-8c7e-f90e0f0a53da"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/066c52d4-8638-46e5-8c7e-f90e0f0a53da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"066c52d4-8638-46e5-8c7e-f90e0f0a53da","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.015Z","lastModified":"2026-12-24T22:34:43.050Z","location":"http://127.0.0.1:43367/scim/v2/Users/066c52d4-8638-46e5-8c7e-f90e0f0a53da"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b0a0303-a277-489e-ae4b-342a397f8085","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.142Z","lastModified":"2026-12-24T22:34:43.142Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b0a0303-a277-489e-ae4b-342a397f8085"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2b0a0303-a277-489e-ae4b-342a397f8085
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b0a0303-a277-489e-ae4b-342a397f8085","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.142Z","lastModified":"2026-12-24T22:34:43.142Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b0a0303-a277-489e-ae4b-342a397f8085"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2b0a0303-a277-489e-ae4b-342a397f8085
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b0a0303-a277-489e-ae4b-342a397f8085","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.142Z","lastModified":"2026-12-24T22:34:43.186Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b0a0303-a277-489e-ae4b-342a397f8085"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2b0a0303-a277-489e-ae4b-342a397f8085
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b0a0303-a277-489e-ae4b-342a397f8085","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.142Z","lastModified":"2026-12-24T22:34:43.186Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b0a0303-a277-489e-ae4b-342a397f8085"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"404aaf26-8b64-44b4-899e-760ec6b4b408","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.173Z","lastModified":"2026-12-24T22:34:46.173Z","location":"http://127.0.0.1:43367/scim/v2/Users/404aaf26-8b64-44b4-899e-760ec6b4b408"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/404aaf26-8b64-44b4-899e-760ec6b4b408
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"404aaf26-8b64-44b4-899e-760ec6b4b408","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.173Z","lastModified":"2026-12-24T22:34:46.173Z","location":"http://127.0.0.1:43367/scim/v2/Users/404aaf26-8b64-44b4-899e-760ec6b4b408"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/404aaf26-8b64-44b4-899e-760ec6b4b408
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
    url: http://127.0.0.1:43367/scim/v2/Users/404aaf26-8b64-44b4-899e-760ec6b4b408
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"404aaf26-8b64-44b4-899e-760ec6b4b408","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.173Z","lastModified":"2026-12-24T22:34:46.197Z","location":"http://127.0.0.1:43367/scim/v2/Users/404aaf26-8b64-44b4-899e-760ec6b4b408"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0022e5d-f1a4-461e-b3fa-fd4388c10438","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.901Z","lastModified":"2026-12-24T22:35:17.901Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0022e5d-f1a4-461e-b3fa-fd4388c10438"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d0022e5d-f1a4-461e-b3fa-fd4388c10438
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0022e5d-f1a4-461e-b3fa-fd4388c10438","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.901Z","lastModified":"2026-12-24T22:35:17.901Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0022e5d-f1a4-461e-b3fa-fd4388c10438"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d0022e5d-f1a4-461e-b3fa-fd4388c10438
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
    url: http://127.0.0.1:43367/scim/v2/Users/d0022e5d-f1a4-461e-b3fa-fd4388c10438
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0022e5d-f1a4-461e-b3fa-fd4388c10438","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.901Z","lastModified":"2026-12-24T22:35:17.901Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0022e5d-f1a4-461e-b3fa-fd4388c10438"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8bf154d-8259-4789-8a9c-0b79b2665fd3","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.885Z","lastModified":"2026-12-24T22:35:17.885Z","location":"http://127.0.0.1:43367/scim/v2/Users/a8bf154d-8259-4789-8a9c-0b79b2665fd3"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a8bf154d-8259-4789-8a9c-0b79b2665fd3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8bf154d-8259-4789-8a9c-0b79b2665fd3","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.885Z","lastModified":"2026-12-24T22:35:17.885Z","location":"http://127.0.0.1:43367/scim/v2/Users/a8bf154d-8259-4789-8a9c-0b79b2665fd3"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a8bf154d-8259-4789-8a9c-0b79b2665fd3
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
    url: http://127.0.0.1:43367/scim/v2/Users/a8bf154d-8259-4789-8a9c-0b79b2665fd3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8bf154d-8259-4789-8a9c-0b79b2665fd3","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.885Z","lastModified":"2026-12-24T22:35:17.885Z","location":"http://127.0.0.1:43367/scim/v2/Users/a8bf154d-8259-4789-8a9c-0b79b2665fd3"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d0d79ab-f92e-4779-9784-f2f3a6401ba1","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.688Z","lastModified":"2026-12-24T22:34:42.688Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d0d79ab-f92e-4779-9784-f2f3a6401ba1"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/7d0d79ab-f92e-4779-9784-f2f3a6401ba1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d0d79ab-f92e-4779-9784-f2f3a6401ba1","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.688Z","lastModified":"2026-12-24T22:34:42.688Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d0d79ab-f92e-4779-9784-f2f3a6401ba1"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/7d0d79ab-f92e-4779-9784-f2f3a6401ba1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d0d79ab-f92e-4779-9784-f2f3a6401ba1","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.688Z","lastModified":"2026-12-24T22:34:42.756Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d0d79ab-f92e-4779-9784-f2f3a6401ba1"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/7d0d79ab-f92e-4779-9784-f2f3a6401ba1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d0d79ab-f92e-4779-9784-f2f3a6401ba1","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:42.688Z","lastModified":"2026-12-24T22:34:42.756Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d0d79ab-f92e-4779-9784-f2f3a6401ba1"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a799281d-85c7-4baa-a6f2-ae398ed59c0b","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.866Z","lastModified":"2026-12-24T22:35:17.866Z","location":"http://127.0.0.1:43367/scim/v2/Users/a799281d-85c7-4baa-a6f2-ae398ed59c0b"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a799281d-85c7-4baa-a6f2-ae398ed59c0b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a799281d-85c7-4baa-a6f2-ae398ed59c0b","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.866Z","lastModified":"2026-12-24T22:35:17.866Z","location":"http://127.0.0.1:43367/scim/v2/Users/a799281d-85c7-4baa-a6f2-ae398ed59c0b"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a799281d-85c7-4baa-a6f2-ae398ed59c0b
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
    url: http://127.0.0.1:43367/scim/v2/Users/a799281d-85c7-4baa-a6f2-ae398ed59c0b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a799281d-85c7-4baa-a6f2-ae398ed59c0b","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.866Z","lastModified":"2026-12-24T22:35:17.866Z","location":"http://127.0.0.1:43367/scim/v2/Users/a799281d-85c7-4baa-a6f2-ae398ed59c0b"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
