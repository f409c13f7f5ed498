---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","streetAddress":"1 mill
      lane","type":"work"},{"locality":"leeds","streetAddress":"2 park row","type":"home"},{"locality":"york","streetAddress":"3
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxs9pukg","emails":[{"primary":true,"type":"work","value":"sp5mcwxs9pukg-ada@example.com"}],"externalId":"sp5mcwxs9pukg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs9pukg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.address-parts
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be263076-1666-4451-896d-c6ea25dce2c3","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.663Z","lastModified":"2026-12-20T06:50:36.663Z","location":"http://127.0.0.1:37045/scim/v2/Users/be263076-1666-4451-896d-c6ea25dce2c3"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs9pukg","active":true,"emails":[{"value":"sp5mcwxs9pukg-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
      - rfc.patch.address-parts
    url: http://127.0.0.1:37045/scim/v2/Users/be263076-1666-4451-896d-c6ea25dce2c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be263076-1666-4451-896d-c6ea25dce2c3","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.663Z","lastModified":"2026-12-20T06:50:36.663Z","location":"http://127.0.0.1:37045/scim/v2/Users/be263076-1666-4451-896d-c6ea25dce2c3"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs9pukg","active":true,"emails":[{"value":"sp5mcwxs9pukg-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"addresses[type
      eq \"home\"].streetAddress","value":"9 high street"},{"op":"replace","path":"addresses[type
      eq \"home\"].postalCode","value":"12345"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.address-parts
    url: http://127.0.0.1:37045/scim/v2/Users/be263076-1666-4451-896d-c6ea25dce2c3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be263076-1666-4451-896d-c6ea25dce2c3","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.663Z","lastModified":"2026-12-20T06:50:36.719Z","location":"http://127.0.0.1:37045/scim/v2/Users/be263076-1666-4451-896d-c6ea25dce2c3"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs9pukg","active":true,"emails":[{"value":"sp5mcwxs9pukg-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"9 high street","locality":"leeds","postalCode":"12345","type":"home"},{"streetAddress":"3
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
      - rfc.patch.address-parts
    url: http://127.0.0.1:37045/scim/v2/Users/be263076-1666-4451-896d-c6ea25dce2c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be263076-1666-4451-896d-c6ea25dce2c3","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.663Z","lastModified":"2026-12-20T06:50:36.719Z","location":"http://127.0.0.1:37045/scim/v2/Users/be263076-1666-4451-896d-c6ea25dce2c3"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs9pukg","active":true,"emails":[{"value":"sp5mcwxs9pukg-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
      mill lane","locality":"leeds","type":"work"},{"streetAddress":"9 high street","locality":"leeds","postalCode":"12345","type":"home"},{"streetAddress":"3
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8e8y9c","emails":[{"primary":true,"type":"work","value":"sp5mcwx8e8y9c-ada@example.com"}],"externalId":"sp5mcwx8e8y9c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8e8y9c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-absent
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a71835d2-8d3f-498e-abf8-c397302bd1f6","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.661Z","lastModified":"2026-12-20T06:50:36.661Z","location":"http://127.0.0.1:37045/scim/v2/Users/a71835d2-8d3f-498e-abf8-c397302bd1f6"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-absent
    url: http://127.0.0.1:37045/scim/v2/Users/a71835d2-8d3f-498e-abf8-c397302bd1f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a71835d2-8d3f-498e-abf8-c397302bd1f6","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.661Z","lastModified":"2026-12-20T06:50:36.661Z","location":"http://127.0.0.1:37045/scim/v2/Users/a71835d2-8d3f-498e-abf8-c397302bd1f6"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"title","value":"engineer"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-absent
    url: http://127.0.0.1:37045/scim/v2/Users/a71835d2-8d3f-498e-abf8-c397302bd1f6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a71835d2-8d3f-498e-abf8-c397302bd1f6","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.661Z","lastModified":"2026-12-20T06:50:36.714Z","location":"http://127.0.0.1:37045/scim/v2/Users/a71835d2-8d3f-498e-abf8-c397302bd1f6"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","title":"engineer","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-absent
    url: http://127.0.0.1:37045/scim/v2/Users/a71835d2-8d3f-498e-abf8-c397302bd1f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a71835d2-8d3f-498e-abf8-c397302bd1f6","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.661Z","lastModified":"2026-12-20T06:50:36.714Z","location":"http://127.0.0.1:37045/scim/v2/Users/a71835d2-8d3f-498e-abf8-c397302bd1f6"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","title":"engineer","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa0nod9","emails":[{"primary":true,"type":"work","value":"sp5mcwxa0nod9-ada@example.com"},{"type":"home","value":"sp5mcwxa0nod9-home@example.com"}],"externalId":"sp5mcwxa0nod9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa0nod9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-all-values
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ae4da7f-e3e6-4b85-809a-1bf5fb86d765","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.654Z","lastModified":"2026-12-20T06:50:36.654Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ae4da7f-e3e6-4b85-809a-1bf5fb86d765"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa0nod9","active":true,"emails":[{"value":"sp5mcwxa0nod9-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxa0nod9-home@example.com","type":"home"}]}'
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
      - rfc.patch.replace-all-values
    url: http://127.0.0.1:37045/scim/v2/Users/6ae4da7f-e3e6-4b85-809a-1bf5fb86d765
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ae4da7f-e3e6-4b85-809a-1bf5fb86d765","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.654Z","lastModified":"2026-12-20T06:50:36.654Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ae4da7f-e3e6-4b85-809a-1bf5fb86d765"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa0nod9","active":true,"emails":[{"value":"sp5mcwxa0nod9-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxa0nod9-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails","value":[{"primary":true,"type":"work","value":"sp5mcwxa0nod9-ada@example.com"},{"type":"other","value":"sp5mcwxa0nod9-other@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-all-values
    url: http://127.0.0.1:37045/scim/v2/Users/6ae4da7f-e3e6-4b85-809a-1bf5fb86d765
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ae4da7f-e3e6-4b85-809a-1bf5fb86d765","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.654Z","lastModified":"2026-12-20T06:50:36.706Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ae4da7f-e3e6-4b85-809a-1bf5fb86d765"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa0nod9","active":true,"emails":[{"value":"sp5mcwxa0nod9-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxa0nod9-other@example.com","type":"other"}]}'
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
      - rfc.patch.replace-all-values
    url: http://127.0.0.1:37045/scim/v2/Users/6ae4da7f-e3e6-4b85-809a-1bf5fb86d765
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ae4da7f-e3e6-4b85-809a-1bf5fb86d765","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.654Z","lastModified":"2026-12-20T06:50:36.706Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ae4da7f-e3e6-4b85-809a-1bf5fb86d765"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa0nod9","active":true,"emails":[{"value":"sp5mcwxa0nod9-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxa0nod9-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt1dt9y","emails":[{"primary":true,"type":"work","value":"sp5mcwxt1dt9y-ada@example.com"}],"externalId":"sp5mcwxt1dt9y-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt1dt9y-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac315f9c-15a2-46de-b70c-f73efd82739c","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.648Z","lastModified":"2026-12-20T06:50:36.648Z","location":"http://127.0.0.1:37045/scim/v2/Users/ac315f9c-15a2-46de-b70c-f73efd82739c"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt1dt9y","active":true,"emails":[{"value":"sp5mcwxt1dt9y-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/ac315f9c-15a2-46de-b70c-f73efd82739c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac315f9c-15a2-46de-b70c-f73efd82739c","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.648Z","lastModified":"2026-12-20T06:50:36.648Z","location":"http://127.0.0.1:37045/scim/v2/Users/ac315f9c-15a2-46de-b70c-f73efd82739c"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt1dt9y","active":true,"emails":[{"value":"sp5mcwxt1dt9y-ada@example.com","type":"work","primary":true}]}'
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
      sp5mcwxt1dt9y"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/ac315f9c-15a2-46de-b70c-f73efd82739c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac315f9c-15a2-46de-b70c-f73efd82739c","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.648Z","lastModified":"2026-12-20T06:50:36.677Z","location":"http://127.0.0.1:37045/scim/v2/Users/ac315f9c-15a2-46de-b70c-f73efd82739c"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxt1dt9y","active":true,"emails":[{"value":"sp5mcwxt1dt9y-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/ac315f9c-15a2-46de-b70c-f73efd82739c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac315f9c-15a2-46de-b70c-f73efd82739c","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.648Z","lastModified":"2026-12-20T06:50:36.677Z","location":"http://127.0.0.1:37045/scim/v2/Users/ac315f9c-15a2-46de-b70c-f73efd82739c"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxt1dt9y","active":true,"emails":[{"value":"sp5mcwxt1dt9y-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4r2qes","emails":[{"primary":true,"type":"work","value":"sp5mcwx4r2qes-ada@example.com"}],"externalId":"sp5mcwx4r2qes-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4r2qes-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-complex
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71e13376-d60b-4c23-b39c-bd6215854136","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.651Z","lastModified":"2026-12-20T06:50:36.651Z","location":"http://127.0.0.1:37045/scim/v2/Users/71e13376-d60b-4c23-b39c-bd6215854136"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4r2qes","active":true,"emails":[{"value":"sp5mcwx4r2qes-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-complex
    url: http://127.0.0.1:37045/scim/v2/Users/71e13376-d60b-4c23-b39c-bd6215854136
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71e13376-d60b-4c23-b39c-bd6215854136","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.651Z","lastModified":"2026-12-20T06:50:36.651Z","location":"http://127.0.0.1:37045/scim/v2/Users/71e13376-d60b-4c23-b39c-bd6215854136"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4r2qes","active":true,"emails":[{"value":"sp5mcwx4r2qes-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name","value":{"familyName":"king","givenName":"augusta","middleName":"byron"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-complex
    url: http://127.0.0.1:37045/scim/v2/Users/71e13376-d60b-4c23-b39c-bd6215854136
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71e13376-d60b-4c23-b39c-bd6215854136","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.651Z","lastModified":"2026-12-20T06:50:36.698Z","location":"http://127.0.0.1:37045/scim/v2/Users/71e13376-d60b-4c23-b39c-bd6215854136"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwx4r2qes","active":true,"emails":[{"value":"sp5mcwx4r2qes-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-complex
    url: http://127.0.0.1:37045/scim/v2/Users/71e13376-d60b-4c23-b39c-bd6215854136
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71e13376-d60b-4c23-b39c-bd6215854136","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.651Z","lastModified":"2026-12-20T06:50:36.698Z","location":"http://127.0.0.1:37045/scim/v2/Users/71e13376-d60b-4c23-b39c-bd6215854136"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwx4r2qes","active":true,"emails":[{"value":"sp5mcwx4r2qes-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4v0o73","emails":[{"primary":true,"type":"work","value":"sp5mcwx4v0o73-ada@example.com"}],"externalId":"sp5mcwx4v0o73-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4v0o73-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-complex-keeps-others
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.653Z","lastModified":"2026-12-20T06:50:36.653Z","location":"http://127.0.0.1:37045/scim/v2/Users/73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4v0o73","active":true,"emails":[{"value":"sp5mcwx4v0o73-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-complex-keeps-others
    url: http://127.0.0.1:37045/scim/v2/Users/73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.653Z","lastModified":"2026-12-20T06:50:36.653Z","location":"http://127.0.0.1:37045/scim/v2/Users/73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4v0o73","active":true,"emails":[{"value":"sp5mcwx4v0o73-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name","value":{"familyName":"lovelace"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-complex-keeps-others
    url: http://127.0.0.1:37045/scim/v2/Users/73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.653Z","lastModified":"2026-12-20T06:50:36.704Z","location":"http://127.0.0.1:37045/scim/v2/Users/73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
      Quill sp5mcwx4v0o73","active":true,"emails":[{"value":"sp5mcwx4v0o73-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-complex-keeps-others
    url: http://127.0.0.1:37045/scim/v2/Users/73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.653Z","lastModified":"2026-12-20T06:50:36.704Z","location":"http://127.0.0.1:37045/scim/v2/Users/73ecb8b2-0af7-4eac-a0fc-6cbf68d50c3b"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
      Quill sp5mcwx4v0o73","active":true,"emails":[{"value":"sp5mcwx4v0o73-ada@example.com","type":"work","primary":true}]}'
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
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxck2d6z","emails":[{"primary":true,"type":"work","value":"sp5mcwxck2d6z-ada@example.com"}],"externalId":"sp5mcwxck2d6z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxck2d6z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-every-match
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"adb74cde-188d-4451-ae5d-dd3dc17892d1","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.769Z","lastModified":"2026-12-20T06:50:35.769Z","location":"http://127.0.0.1:37045/scim/v2/Users/adb74cde-188d-4451-ae5d-dd3dc17892d1"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxck2d6z","active":true,"emails":[{"value":"sp5mcwxck2d6z-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
      - rfc.patch.replace-every-match
    url: http://127.0.0.1:37045/scim/v2/Users/adb74cde-188d-4451-ae5d-dd3dc17892d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"adb74cde-188d-4451-ae5d-dd3dc17892d1","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.769Z","lastModified":"2026-12-20T06:50:35.769Z","location":"http://127.0.0.1:37045/scim/v2/Users/adb74cde-188d-4451-ae5d-dd3dc17892d1"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxck2d6z","active":true,"emails":[{"value":"sp5mcwxck2d6z-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"addresses[locality
      eq \"leeds\"].streetAddress","value":"9 high street"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-every-match
    url: http://127.0.0.1:37045/scim/v2/Users/adb74cde-188d-4451-ae5d-dd3dc17892d1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"adb74cde-188d-4451-ae5d-dd3dc17892d1","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.769Z","lastModified":"2026-12-20T06:50:35.822Z","location":"http://127.0.0.1:37045/scim/v2/Users/adb74cde-188d-4451-ae5d-dd3dc17892d1"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxck2d6z","active":true,"emails":[{"value":"sp5mcwxck2d6z-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"9
      high street","locality":"leeds","type":"work"},{"streetAddress":"9 high street","locality":"leeds","type":"home"},{"streetAddress":"3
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
      - rfc.patch.replace-every-match
    url: http://127.0.0.1:37045/scim/v2/Users/adb74cde-188d-4451-ae5d-dd3dc17892d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"adb74cde-188d-4451-ae5d-dd3dc17892d1","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.769Z","lastModified":"2026-12-20T06:50:35.822Z","location":"http://127.0.0.1:37045/scim/v2/Users/adb74cde-188d-4451-ae5d-dd3dc17892d1"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxck2d6z","active":true,"emails":[{"value":"sp5mcwxck2d6z-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"9
      high street","locality":"leeds","type":"work"},{"streetAddress":"9 high street","locality":"leeds","type":"home"},{"streetAddress":"3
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa7jif1","emails":[{"primary":true,"type":"work","value":"sp5mcwxa7jif1-ada@example.com"}],"externalId":"sp5mcwxa7jif1-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa7jif1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-external-id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f84d5e6-9428-417b-a536-a721a7701555","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.669Z","lastModified":"2026-12-20T06:50:36.669Z","location":"http://127.0.0.1:37045/scim/v2/Users/7f84d5e6-9428-417b-a536-a721a7701555"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa7jif1","active":true,"emails":[{"value":"sp5mcwxa7jif1-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-external-id
    url: http://127.0.0.1:37045/scim/v2/Users/7f84d5e6-9428-417b-a536-a721a7701555
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f84d5e6-9428-417b-a536-a721a7701555","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.669Z","lastModified":"2026-12-20T06:50:36.669Z","location":"http://127.0.0.1:37045/scim/v2/Users/7f84d5e6-9428-417b-a536-a721a7701555"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa7jif1","active":true,"emails":[{"value":"sp5mcwxa7jif1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"externalId","value":"sp5mcwxa7jif1-New"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-external-id
    url: http://127.0.0.1:37045/scim/v2/Users/7f84d5e6-9428-417b-a536-a721a7701555
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f84d5e6-9428-417b-a536-a721a7701555","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.669Z","lastModified":"2026-12-20T06:50:36.746Z","location":"http://127.0.0.1:37045/scim/v2/Users/7f84d5e6-9428-417b-a536-a721a7701555"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa7jif1","active":true,"emails":[{"value":"sp5mcwxa7jif1-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-external-id
    url: http://127.0.0.1:37045/scim/v2/Users/7f84d5e6-9428-417b-a536-a721a7701555
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f84d5e6-9428-417b-a536-a721a7701555","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.669Z","lastModified":"2026-12-20T06:50:36.746Z","location":"http://127.0.0.1:37045/scim/v2/Users/7f84d5e6-9428-417b-a536-a721a7701555"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa7jif1","active":true,"emails":[{"value":"sp5mcwxa7jif1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqv3oso","emails":[{"primary":true,"type":"work","value":"sp5mcwxqv3oso-ada@example.com"},{"type":"home","value":"sp5mcwxqv3oso-home@example.com"}],"externalId":"sp5mcwxqv3oso-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqv3oso-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-filtered-sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96258291-8e37-4bbd-b71a-23dc6e2ea523","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.661Z","lastModified":"2026-12-20T06:50:36.661Z","location":"http://127.0.0.1:37045/scim/v2/Users/96258291-8e37-4bbd-b71a-23dc6e2ea523"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqv3oso","active":true,"emails":[{"value":"sp5mcwxqv3oso-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxqv3oso-home@example.com","type":"home"}]}'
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
      - rfc.patch.replace-filtered-sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/96258291-8e37-4bbd-b71a-23dc6e2ea523
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96258291-8e37-4bbd-b71a-23dc6e2ea523","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.661Z","lastModified":"2026-12-20T06:50:36.661Z","location":"http://127.0.0.1:37045/scim/v2/Users/96258291-8e37-4bbd-b71a-23dc6e2ea523"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqv3oso","active":true,"emails":[{"value":"sp5mcwxqv3oso-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxqv3oso-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"home\"].value","value":"sp5mcwxqv3oso-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-filtered-sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/96258291-8e37-4bbd-b71a-23dc6e2ea523
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96258291-8e37-4bbd-b71a-23dc6e2ea523","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.661Z","lastModified":"2026-12-20T06:50:36.716Z","location":"http://127.0.0.1:37045/scim/v2/Users/96258291-8e37-4bbd-b71a-23dc6e2ea523"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqv3oso","active":true,"emails":[{"value":"sp5mcwxqv3oso-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxqv3oso-new@example.com","type":"home"}]}'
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
      - rfc.patch.replace-filtered-sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/96258291-8e37-4bbd-b71a-23dc6e2ea523
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96258291-8e37-4bbd-b71a-23dc6e2ea523","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.661Z","lastModified":"2026-12-20T06:50:36.716Z","location":"http://127.0.0.1:37045/scim/v2/Users/96258291-8e37-4bbd-b71a-23dc6e2ea523"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqv3oso","active":true,"emails":[{"value":"sp5mcwxqv3oso-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxqv3oso-new@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvoitk6","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoitk6-ada@example.com"},{"type":"home","value":"sp5mcwxvoitk6-home@example.com"}],"externalId":"sp5mcwxvoitk6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvoitk6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-filtered-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76a8ac3f-b6af-4acf-be5c-6e733dd2ece9","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.655Z","lastModified":"2026-12-20T06:50:36.655Z","location":"http://127.0.0.1:37045/scim/v2/Users/76a8ac3f-b6af-4acf-be5c-6e733dd2ece9"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoitk6","active":true,"emails":[{"value":"sp5mcwxvoitk6-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvoitk6-home@example.com","type":"home"}]}'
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
      - rfc.patch.replace-filtered-value
    url: http://127.0.0.1:37045/scim/v2/Users/76a8ac3f-b6af-4acf-be5c-6e733dd2ece9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76a8ac3f-b6af-4acf-be5c-6e733dd2ece9","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.655Z","lastModified":"2026-12-20T06:50:36.655Z","location":"http://127.0.0.1:37045/scim/v2/Users/76a8ac3f-b6af-4acf-be5c-6e733dd2ece9"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoitk6","active":true,"emails":[{"value":"sp5mcwxvoitk6-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvoitk6-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"home\"]","value":{"type":"home","value":"sp5mcwxvoitk6-new@example.com"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-filtered-value
    url: http://127.0.0.1:37045/scim/v2/Users/76a8ac3f-b6af-4acf-be5c-6e733dd2ece9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76a8ac3f-b6af-4acf-be5c-6e733dd2ece9","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.655Z","lastModified":"2026-12-20T06:50:36.710Z","location":"http://127.0.0.1:37045/scim/v2/Users/76a8ac3f-b6af-4acf-be5c-6e733dd2ece9"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoitk6","active":true,"emails":[{"value":"sp5mcwxvoitk6-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvoitk6-new@example.com","type":"home"}]}'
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
      - rfc.patch.replace-filtered-value
    url: http://127.0.0.1:37045/scim/v2/Users/76a8ac3f-b6af-4acf-be5c-6e733dd2ece9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76a8ac3f-b6af-4acf-be5c-6e733dd2ece9","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.655Z","lastModified":"2026-12-20T06:50:36.710Z","location":"http://127.0.0.1:37045/scim/v2/Users/76a8ac3f-b6af-4acf-be5c-6e733dd2ece9"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoitk6","active":true,"emails":[{"value":"sp5mcwxvoitk6-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvoitk6-new@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9uagkw","emails":[{"primary":true,"type":"work","value":"sp5mcwx9uagkw-ada@example.com"}],"externalId":"sp5mcwx9uagkw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9uagkw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-no-match
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"139c1255-4976-4e52-8f2f-65a9b1c4b2d3","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.666Z","lastModified":"2026-12-20T06:50:36.666Z","location":"http://127.0.0.1:37045/scim/v2/Users/139c1255-4976-4e52-8f2f-65a9b1c4b2d3"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9uagkw","active":true,"emails":[{"value":"sp5mcwx9uagkw-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-no-match
    url: http://127.0.0.1:37045/scim/v2/Users/139c1255-4976-4e52-8f2f-65a9b1c4b2d3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"139c1255-4976-4e52-8f2f-65a9b1c4b2d3","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.666Z","lastModified":"2026-12-20T06:50:36.666Z","location":"http://127.0.0.1:37045/scim/v2/Users/139c1255-4976-4e52-8f2f-65a9b1c4b2d3"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9uagkw","active":true,"emails":[{"value":"sp5mcwx9uagkw-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"home\"].value","value":"sp5mcwx9uagkw-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-no-match
    url: http://127.0.0.1:37045/scim/v2/Users/139c1255-4976-4e52-8f2f-65a9b1c4b2d3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[type eq \"home\"].value'' does not match any values for ''replace''
      op of operation 1 in PatchOp request body"}'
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
      - rfc.patch.replace-no-match
    url: http://127.0.0.1:37045/scim/v2/Users/139c1255-4976-4e52-8f2f-65a9b1c4b2d3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"139c1255-4976-4e52-8f2f-65a9b1c4b2d3","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.666Z","lastModified":"2026-12-20T06:50:36.666Z","location":"http://127.0.0.1:37045/scim/v2/Users/139c1255-4976-4e52-8f2f-65a9b1c4b2d3"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9uagkw","active":true,"emails":[{"value":"sp5mcwx9uagkw-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5a72ix","emails":[{"primary":true,"type":"work","value":"sp5mcwx5a72ix-ada@example.com"}],"externalId":"sp5mcwx5a72ix-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5a72ix-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-no-match-type
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2007c097-29fc-4da4-8a8e-f94cb3ca8b3c","externalId":"sp5mcwx5a72ix-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.320Z","lastModified":"2026-12-20T06:50:37.320Z","location":"http://127.0.0.1:37045/scim/v2/Users/2007c097-29fc-4da4-8a8e-f94cb3ca8b3c"},"userName":"sp5mcwx5a72ix-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5a72ix","active":true,"emails":[{"value":"sp5mcwx5a72ix-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-no-match-type
    url: http://127.0.0.1:37045/scim/v2/Users/2007c097-29fc-4da4-8a8e-f94cb3ca8b3c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2007c097-29fc-4da4-8a8e-f94cb3ca8b3c","externalId":"sp5mcwx5a72ix-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.320Z","lastModified":"2026-12-20T06:50:37.320Z","location":"http://127.0.0.1:37045/scim/v2/Users/2007c097-29fc-4da4-8a8e-f94cb3ca8b3c"},"userName":"sp5mcwx5a72ix-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5a72ix","active":true,"emails":[{"value":"sp5mcwx5a72ix-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"home\"].value","value":"sp5mcwx5a72ix-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-no-match-type
    url: http://127.0.0.1:37045/scim/v2/Users/2007c097-29fc-4da4-8a8e-f94cb3ca8b3c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[type eq \"home\"].value'' does not match any values for ''replace''
      op of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwlf0kk","emails":[{"primary":true,"type":"work","value":"sp5mcwxwlf0kk-ada@example.com"},{"type":"home","value":"sp5mcwxwlf0kk-home@example.com"}],"externalId":"sp5mcwxwlf0kk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwlf0kk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-primary-email
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a41ec0c-d285-4564-b781-796572e76ad1","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.683Z","lastModified":"2026-12-20T06:50:36.683Z","location":"http://127.0.0.1:37045/scim/v2/Users/8a41ec0c-d285-4564-b781-796572e76ad1"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwlf0kk","active":true,"emails":[{"value":"sp5mcwxwlf0kk-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxwlf0kk-home@example.com","type":"home"}]}'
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
      - rfc.patch.replace-primary-email
    url: http://127.0.0.1:37045/scim/v2/Users/8a41ec0c-d285-4564-b781-796572e76ad1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a41ec0c-d285-4564-b781-796572e76ad1","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.683Z","lastModified":"2026-12-20T06:50:36.683Z","location":"http://127.0.0.1:37045/scim/v2/Users/8a41ec0c-d285-4564-b781-796572e76ad1"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwlf0kk","active":true,"emails":[{"value":"sp5mcwxwlf0kk-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxwlf0kk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[type
      eq \"work\"].value","value":"sp5mcwxwlf0kk-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-primary-email
    url: http://127.0.0.1:37045/scim/v2/Users/8a41ec0c-d285-4564-b781-796572e76ad1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a41ec0c-d285-4564-b781-796572e76ad1","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.683Z","lastModified":"2026-12-20T06:50:36.755Z","location":"http://127.0.0.1:37045/scim/v2/Users/8a41ec0c-d285-4564-b781-796572e76ad1"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwlf0kk","active":true,"emails":[{"value":"sp5mcwxwlf0kk-new@example.com","type":"work","primary":true},{"value":"sp5mcwxwlf0kk-home@example.com","type":"home"}]}'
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
      - rfc.patch.replace-primary-email
    url: http://127.0.0.1:37045/scim/v2/Users/8a41ec0c-d285-4564-b781-796572e76ad1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a41ec0c-d285-4564-b781-796572e76ad1","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.683Z","lastModified":"2026-12-20T06:50:36.755Z","location":"http://127.0.0.1:37045/scim/v2/Users/8a41ec0c-d285-4564-b781-796572e76ad1"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwlf0kk","active":true,"emails":[{"value":"sp5mcwxwlf0kk-new@example.com","type":"work","primary":true},{"value":"sp5mcwxwlf0kk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc2tppg","emails":[{"primary":true,"type":"work","value":"sp5mcwxc2tppg-ada@example.com"}],"externalId":"sp5mcwxc2tppg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc2tppg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3eedd060-8880-4ae7-90a4-0049fdac86c9","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.650Z","lastModified":"2026-12-20T06:50:36.650Z","location":"http://127.0.0.1:37045/scim/v2/Users/3eedd060-8880-4ae7-90a4-0049fdac86c9"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc2tppg","active":true,"emails":[{"value":"sp5mcwxc2tppg-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/3eedd060-8880-4ae7-90a4-0049fdac86c9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3eedd060-8880-4ae7-90a4-0049fdac86c9","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.650Z","lastModified":"2026-12-20T06:50:36.650Z","location":"http://127.0.0.1:37045/scim/v2/Users/3eedd060-8880-4ae7-90a4-0049fdac86c9"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc2tppg","active":true,"emails":[{"value":"sp5mcwxc2tppg-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/3eedd060-8880-4ae7-90a4-0049fdac86c9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3eedd060-8880-4ae7-90a4-0049fdac86c9","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.650Z","lastModified":"2026-12-20T06:50:36.696Z","location":"http://127.0.0.1:37045/scim/v2/Users/3eedd060-8880-4ae7-90a4-0049fdac86c9"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc2tppg","active":true,"emails":[{"value":"sp5mcwxc2tppg-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/3eedd060-8880-4ae7-90a4-0049fdac86c9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3eedd060-8880-4ae7-90a4-0049fdac86c9","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.650Z","lastModified":"2026-12-20T06:50:36.696Z","location":"http://127.0.0.1:37045/scim/v2/Users/3eedd060-8880-4ae7-90a4-0049fdac86c9"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc2tppg","active":true,"emails":[{"value":"sp5mcwxc2tppg-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4f5x4c","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f5x4c-ada@example.com"}],"externalId":"sp5mcwx4f5x4c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f5x4c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-without-path
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e259ba85-5a2c-45f1-934a-b990696f0ac6","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.668Z","lastModified":"2026-12-20T06:50:36.668Z","location":"http://127.0.0.1:37045/scim/v2/Users/e259ba85-5a2c-45f1-934a-b990696f0ac6"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4f5x4c","active":true,"emails":[{"value":"sp5mcwx4f5x4c-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-without-path
    url: http://127.0.0.1:37045/scim/v2/Users/e259ba85-5a2c-45f1-934a-b990696f0ac6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e259ba85-5a2c-45f1-934a-b990696f0ac6","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.668Z","lastModified":"2026-12-20T06:50:36.668Z","location":"http://127.0.0.1:37045/scim/v2/Users/e259ba85-5a2c-45f1-934a-b990696f0ac6"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4f5x4c","active":true,"emails":[{"value":"sp5mcwx4f5x4c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"displayName":"countess
      sp5mcwx4f5x4c","name":{"familyName":"king","givenName":"augusta"}}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-without-path
    url: http://127.0.0.1:37045/scim/v2/Users/e259ba85-5a2c-45f1-934a-b990696f0ac6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e259ba85-5a2c-45f1-934a-b990696f0ac6","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.668Z","lastModified":"2026-12-20T06:50:36.726Z","location":"http://127.0.0.1:37045/scim/v2/Users/e259ba85-5a2c-45f1-934a-b990696f0ac6"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
      sp5mcwx4f5x4c","active":true,"emails":[{"value":"sp5mcwx4f5x4c-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-without-path
    url: http://127.0.0.1:37045/scim/v2/Users/e259ba85-5a2c-45f1-934a-b990696f0ac6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e259ba85-5a2c-45f1-934a-b990696f0ac6","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.668Z","lastModified":"2026-12-20T06:50:36.726Z","location":"http://127.0.0.1:37045/scim/v2/Users/e259ba85-5a2c-45f1-934a-b990696f0ac6"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
      sp5mcwx4f5x4c","active":true,"emails":[{"value":"sp5mcwx4f5x4c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvxudim","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxudim-ada@example.com"},{"type":"home","value":"sp5mcwxvxudim-home@example.com"}],"externalId":"sp5mcwxvxudim-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxudim-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-without-path-list
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a259065-28fc-4a36-8b5b-49cc08cc2aac","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.669Z","lastModified":"2026-12-20T06:50:36.669Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a259065-28fc-4a36-8b5b-49cc08cc2aac"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"}]}'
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
      - rfc.patch.replace-without-path-list
    url: http://127.0.0.1:37045/scim/v2/Users/5a259065-28fc-4a36-8b5b-49cc08cc2aac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a259065-28fc-4a36-8b5b-49cc08cc2aac","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.669Z","lastModified":"2026-12-20T06:50:36.669Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a259065-28fc-4a36-8b5b-49cc08cc2aac"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"emails":[{"primary":true,"type":"work","value":"sp5mcwxvxudim-ada@example.com"},{"type":"other","value":"sp5mcwxvxudim-other@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-without-path-list
    url: http://127.0.0.1:37045/scim/v2/Users/5a259065-28fc-4a36-8b5b-49cc08cc2aac
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a259065-28fc-4a36-8b5b-49cc08cc2aac","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.669Z","lastModified":"2026-12-20T06:50:36.727Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a259065-28fc-4a36-8b5b-49cc08cc2aac"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"},{"value":"sp5mcwxvxudim-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-other@example.com","type":"other"}]}'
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
      - rfc.patch.replace-without-path-list
    url: http://127.0.0.1:37045/scim/v2/Users/5a259065-28fc-4a36-8b5b-49cc08cc2aac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a259065-28fc-4a36-8b5b-49cc08cc2aac","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.669Z","lastModified":"2026-12-20T06:50:36.727Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a259065-28fc-4a36-8b5b-49cc08cc2aac"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"},{"value":"sp5mcwxvxudim-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
