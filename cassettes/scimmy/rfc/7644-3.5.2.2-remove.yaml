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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff6efbdc-d049-4118-bcb3-802ac83bcb56","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.743Z","lastModified":"2026-12-24T19:52:44.743Z","location":"http://127.0.0.1:38545/scim/v2/Users/ff6efbdc-d049-4118-bcb3-802ac83bcb56"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ff6efbdc-d049-4118-bcb3-802ac83bcb56
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff6efbdc-d049-4118-bcb3-802ac83bcb56","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.743Z","lastModified":"2026-12-24T19:52:44.743Z","location":"http://127.0.0.1:38545/scim/v2/Users/ff6efbdc-d049-4118-bcb3-802ac83bcb56"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ff6efbdc-d049-4118-bcb3-802ac83bcb56
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff6efbdc-d049-4118-bcb3-802ac83bcb56","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.743Z","lastModified":"2026-12-24T19:52:44.786Z","location":"http://127.0.0.1:38545/scim/v2/Users/ff6efbdc-d049-4118-bcb3-802ac83bcb56"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ff6efbdc-d049-4118-bcb3-802ac83bcb56
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff6efbdc-d049-4118-bcb3-802ac83bcb56","externalId":"sp5mcwxj04zld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.743Z","lastModified":"2026-12-24T19:52:44.786Z","location":"http://127.0.0.1:38545/scim/v2/Users/ff6efbdc-d049-4118-bcb3-802ac83bcb56"},"userName":"sp5mcwxj04zld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6014307f-4e34-4a56-b0a3-410da284cd43","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.665Z","lastModified":"2026-12-24T19:52:44.665Z","location":"http://127.0.0.1:38545/scim/v2/Users/6014307f-4e34-4a56-b0a3-410da284cd43"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6014307f-4e34-4a56-b0a3-410da284cd43
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6014307f-4e34-4a56-b0a3-410da284cd43","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.665Z","lastModified":"2026-12-24T19:52:44.665Z","location":"http://127.0.0.1:38545/scim/v2/Users/6014307f-4e34-4a56-b0a3-410da284cd43"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6014307f-4e34-4a56-b0a3-410da284cd43
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6014307f-4e34-4a56-b0a3-410da284cd43","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.665Z","lastModified":"2026-12-24T19:52:44.678Z","location":"http://127.0.0.1:38545/scim/v2/Users/6014307f-4e34-4a56-b0a3-410da284cd43"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6014307f-4e34-4a56-b0a3-410da284cd43
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6014307f-4e34-4a56-b0a3-410da284cd43","externalId":"sp5mcwx2c1l6t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.665Z","lastModified":"2026-12-24T19:52:44.678Z","location":"http://127.0.0.1:38545/scim/v2/Users/6014307f-4e34-4a56-b0a3-410da284cd43"},"userName":"sp5mcwx2c1l6t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39fb1d6d-c43c-4f46-860d-01e4cc649741","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.892Z","lastModified":"2026-12-24T19:52:57.892Z","location":"http://127.0.0.1:38545/scim/v2/Users/39fb1d6d-c43c-4f46-860d-01e4cc649741"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/39fb1d6d-c43c-4f46-860d-01e4cc649741
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39fb1d6d-c43c-4f46-860d-01e4cc649741","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.892Z","lastModified":"2026-12-24T19:52:57.892Z","location":"http://127.0.0.1:38545/scim/v2/Users/39fb1d6d-c43c-4f46-860d-01e4cc649741"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/39fb1d6d-c43c-4f46-860d-01e4cc649741
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39fb1d6d-c43c-4f46-860d-01e4cc649741","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.892Z","lastModified":"2026-12-24T19:52:57.905Z","location":"http://127.0.0.1:38545/scim/v2/Users/39fb1d6d-c43c-4f46-860d-01e4cc649741"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/39fb1d6d-c43c-4f46-860d-01e4cc649741
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39fb1d6d-c43c-4f46-860d-01e4cc649741","externalId":"sp5mcwx7jwl6j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.892Z","lastModified":"2026-12-24T19:52:57.905Z","location":"http://127.0.0.1:38545/scim/v2/Users/39fb1d6d-c43c-4f46-860d-01e4cc649741"},"userName":"sp5mcwx7jwl6j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34719271-d99e-4779-8a3f-0007fdc010ff","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.240Z","lastModified":"2026-12-24T19:52:42.240Z","location":"http://127.0.0.1:38545/scim/v2/Users/34719271-d99e-4779-8a3f-0007fdc010ff"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/34719271-d99e-4779-8a3f-0007fdc010ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34719271-d99e-4779-8a3f-0007fdc010ff","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.240Z","lastModified":"2026-12-24T19:52:42.240Z","location":"http://127.0.0.1:38545/scim/v2/Users/34719271-d99e-4779-8a3f-0007fdc010ff"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/34719271-d99e-4779-8a3f-0007fdc010ff
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34719271-d99e-4779-8a3f-0007fdc010ff","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.240Z","lastModified":"2026-12-24T19:52:42.253Z","location":"http://127.0.0.1:38545/scim/v2/Users/34719271-d99e-4779-8a3f-0007fdc010ff"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/34719271-d99e-4779-8a3f-0007fdc010ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34719271-d99e-4779-8a3f-0007fdc010ff","externalId":"sp5mcwxyx9hbp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.240Z","lastModified":"2026-12-24T19:52:42.253Z","location":"http://127.0.0.1:38545/scim/v2/Users/34719271-d99e-4779-8a3f-0007fdc010ff"},"userName":"sp5mcwxyx9hbp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2df187c-8c69-4142-a1ec-feea6fab3408","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.676Z","lastModified":"2026-12-24T19:52:55.676Z","location":"http://127.0.0.1:38545/scim/v2/Users/d2df187c-8c69-4142-a1ec-feea6fab3408"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d2df187c-8c69-4142-a1ec-feea6fab3408
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2df187c-8c69-4142-a1ec-feea6fab3408","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.676Z","lastModified":"2026-12-24T19:52:55.676Z","location":"http://127.0.0.1:38545/scim/v2/Users/d2df187c-8c69-4142-a1ec-feea6fab3408"},"userName":"sp5mcwxztxwc1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d2df187c-8c69-4142-a1ec-feea6fab3408
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2df187c-8c69-4142-a1ec-feea6fab3408","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.676Z","lastModified":"2026-12-24T19:52:55.693Z","location":"http://127.0.0.1:38545/scim/v2/Users/d2df187c-8c69-4142-a1ec-feea6fab3408"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d2df187c-8c69-4142-a1ec-feea6fab3408
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2df187c-8c69-4142-a1ec-feea6fab3408","externalId":"sp5mcwxztxwc1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.676Z","lastModified":"2026-12-24T19:52:55.693Z","location":"http://127.0.0.1:38545/scim/v2/Users/d2df187c-8c69-4142-a1ec-feea6fab3408"},"userName":"sp5mcwxztxwc1-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c2c8262-bb81-467c-8c1a-e8fdcd025744","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.839Z","lastModified":"2026-12-24T19:52:57.839Z","location":"http://127.0.0.1:38545/scim/v2/Users/8c2c8262-bb81-467c-8c1a-e8fdcd025744"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8c2c8262-bb81-467c-8c1a-e8fdcd025744
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c2c8262-bb81-467c-8c1a-e8fdcd025744","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.839Z","lastModified":"2026-12-24T19:52:57.839Z","location":"http://127.0.0.1:38545/scim/v2/Users/8c2c8262-bb81-467c-8c1a-e8fdcd025744"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8c2c8262-bb81-467c-8c1a-e8fdcd025744
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c2c8262-bb81-467c-8c1a-e8fdcd025744","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.839Z","lastModified":"2026-12-24T19:52:57.861Z","location":"http://127.0.0.1:38545/scim/v2/Users/8c2c8262-bb81-467c-8c1a-e8fdcd025744"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8c2c8262-bb81-467c-8c1a-e8fdcd025744
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c2c8262-bb81-467c-8c1a-e8fdcd025744","externalId":"sp5mcwxyg59bh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.839Z","lastModified":"2026-12-24T19:52:57.861Z","location":"http://127.0.0.1:38545/scim/v2/Users/8c2c8262-bb81-467c-8c1a-e8fdcd025744"},"userName":"sp5mcwxyg59bh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32978f8f-4dcb-4591-87d8-5641c0ddac50","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.900Z","lastModified":"2026-12-24T19:52:44.900Z","location":"http://127.0.0.1:38545/scim/v2/Users/32978f8f-4dcb-4591-87d8-5641c0ddac50"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/32978f8f-4dcb-4591-87d8-5641c0ddac50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32978f8f-4dcb-4591-87d8-5641c0ddac50","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.900Z","lastModified":"2026-12-24T19:52:44.900Z","location":"http://127.0.0.1:38545/scim/v2/Users/32978f8f-4dcb-4591-87d8-5641c0ddac50"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/32978f8f-4dcb-4591-87d8-5641c0ddac50
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32978f8f-4dcb-4591-87d8-5641c0ddac50","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.900Z","lastModified":"2026-12-24T19:52:44.916Z","location":"http://127.0.0.1:38545/scim/v2/Users/32978f8f-4dcb-4591-87d8-5641c0ddac50"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/32978f8f-4dcb-4591-87d8-5641c0ddac50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32978f8f-4dcb-4591-87d8-5641c0ddac50","externalId":"sp5mcwxy0906d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.900Z","lastModified":"2026-12-24T19:52:44.916Z","location":"http://127.0.0.1:38545/scim/v2/Users/32978f8f-4dcb-4591-87d8-5641c0ddac50"},"userName":"sp5mcwxy0906d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ef819b4-a499-4349-beea-4c6123f6e81e","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.809Z","lastModified":"2026-12-24T19:52:44.809Z","location":"http://127.0.0.1:38545/scim/v2/Users/3ef819b4-a499-4349-beea-4c6123f6e81e"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3ef819b4-a499-4349-beea-4c6123f6e81e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ef819b4-a499-4349-beea-4c6123f6e81e","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.809Z","lastModified":"2026-12-24T19:52:44.809Z","location":"http://127.0.0.1:38545/scim/v2/Users/3ef819b4-a499-4349-beea-4c6123f6e81e"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3ef819b4-a499-4349-beea-4c6123f6e81e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ef819b4-a499-4349-beea-4c6123f6e81e","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.809Z","lastModified":"2026-12-24T19:52:44.825Z","location":"http://127.0.0.1:38545/scim/v2/Users/3ef819b4-a499-4349-beea-4c6123f6e81e"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3ef819b4-a499-4349-beea-4c6123f6e81e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ef819b4-a499-4349-beea-4c6123f6e81e","externalId":"sp5mcwxucnwor-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.809Z","lastModified":"2026-12-24T19:52:44.825Z","location":"http://127.0.0.1:38545/scim/v2/Users/3ef819b4-a499-4349-beea-4c6123f6e81e"},"userName":"sp5mcwxucnwor-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8586d35-fe9a-4cc8-ad6b-d0260219d023","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.849Z","lastModified":"2026-12-24T19:52:44.849Z","location":"http://127.0.0.1:38545/scim/v2/Users/e8586d35-fe9a-4cc8-ad6b-d0260219d023"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e8586d35-fe9a-4cc8-ad6b-d0260219d023
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8586d35-fe9a-4cc8-ad6b-d0260219d023","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.849Z","lastModified":"2026-12-24T19:52:44.849Z","location":"http://127.0.0.1:38545/scim/v2/Users/e8586d35-fe9a-4cc8-ad6b-d0260219d023"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e8586d35-fe9a-4cc8-ad6b-d0260219d023
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8586d35-fe9a-4cc8-ad6b-d0260219d023","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.849Z","lastModified":"2026-12-24T19:52:44.870Z","location":"http://127.0.0.1:38545/scim/v2/Users/e8586d35-fe9a-4cc8-ad6b-d0260219d023"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e8586d35-fe9a-4cc8-ad6b-d0260219d023
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8586d35-fe9a-4cc8-ad6b-d0260219d023","externalId":"sp5mcwxn3x10z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.849Z","lastModified":"2026-12-24T19:52:44.870Z","location":"http://127.0.0.1:38545/scim/v2/Users/e8586d35-fe9a-4cc8-ad6b-d0260219d023"},"userName":"sp5mcwxn3x10z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"623cba81-757d-4b3e-80ff-83e7f2c9dcdd","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.116Z","lastModified":"2026-12-24T19:52:46.116Z","location":"http://127.0.0.1:38545/scim/v2/Users/623cba81-757d-4b3e-80ff-83e7f2c9dcdd"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/623cba81-757d-4b3e-80ff-83e7f2c9dcdd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"623cba81-757d-4b3e-80ff-83e7f2c9dcdd","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.116Z","lastModified":"2026-12-24T19:52:46.116Z","location":"http://127.0.0.1:38545/scim/v2/Users/623cba81-757d-4b3e-80ff-83e7f2c9dcdd"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/623cba81-757d-4b3e-80ff-83e7f2c9dcdd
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
    url: http://127.0.0.1:38545/scim/v2/Users/623cba81-757d-4b3e-80ff-83e7f2c9dcdd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"623cba81-757d-4b3e-80ff-83e7f2c9dcdd","externalId":"sp5mcwxhs1n40-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.116Z","lastModified":"2026-12-24T19:52:46.133Z","location":"http://127.0.0.1:38545/scim/v2/Users/623cba81-757d-4b3e-80ff-83e7f2c9dcdd"},"userName":"sp5mcwxhs1n40-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"28cd4b02-0093-47f8-9154-eb03b3bec4bf","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.293Z","lastModified":"2026-12-24T19:53:02.293Z","location":"http://127.0.0.1:38545/scim/v2/Users/28cd4b02-0093-47f8-9154-eb03b3bec4bf"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/28cd4b02-0093-47f8-9154-eb03b3bec4bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"28cd4b02-0093-47f8-9154-eb03b3bec4bf","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.293Z","lastModified":"2026-12-24T19:53:02.293Z","location":"http://127.0.0.1:38545/scim/v2/Users/28cd4b02-0093-47f8-9154-eb03b3bec4bf"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/28cd4b02-0093-47f8-9154-eb03b3bec4bf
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
    url: http://127.0.0.1:38545/scim/v2/Users/28cd4b02-0093-47f8-9154-eb03b3bec4bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"28cd4b02-0093-47f8-9154-eb03b3bec4bf","externalId":"sp5mcwxy3qxb7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.293Z","lastModified":"2026-12-24T19:53:02.293Z","location":"http://127.0.0.1:38545/scim/v2/Users/28cd4b02-0093-47f8-9154-eb03b3bec4bf"},"userName":"sp5mcwxy3qxb7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8839d494-cf12-41dc-98f9-25da782b67d9","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.253Z","lastModified":"2026-12-24T19:53:02.253Z","location":"http://127.0.0.1:38545/scim/v2/Users/8839d494-cf12-41dc-98f9-25da782b67d9"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8839d494-cf12-41dc-98f9-25da782b67d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8839d494-cf12-41dc-98f9-25da782b67d9","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.253Z","lastModified":"2026-12-24T19:53:02.253Z","location":"http://127.0.0.1:38545/scim/v2/Users/8839d494-cf12-41dc-98f9-25da782b67d9"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8839d494-cf12-41dc-98f9-25da782b67d9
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
    url: http://127.0.0.1:38545/scim/v2/Users/8839d494-cf12-41dc-98f9-25da782b67d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8839d494-cf12-41dc-98f9-25da782b67d9","externalId":"sp5mcwx0b5nfq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.253Z","lastModified":"2026-12-24T19:53:02.253Z","location":"http://127.0.0.1:38545/scim/v2/Users/8839d494-cf12-41dc-98f9-25da782b67d9"},"userName":"sp5mcwx0b5nfq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3d0853d-ca77-472b-89ee-3b34d9ce216f","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.698Z","lastModified":"2026-12-24T19:52:44.698Z","location":"http://127.0.0.1:38545/scim/v2/Users/d3d0853d-ca77-472b-89ee-3b34d9ce216f"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d3d0853d-ca77-472b-89ee-3b34d9ce216f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3d0853d-ca77-472b-89ee-3b34d9ce216f","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.698Z","lastModified":"2026-12-24T19:52:44.698Z","location":"http://127.0.0.1:38545/scim/v2/Users/d3d0853d-ca77-472b-89ee-3b34d9ce216f"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d3d0853d-ca77-472b-89ee-3b34d9ce216f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3d0853d-ca77-472b-89ee-3b34d9ce216f","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.698Z","lastModified":"2026-12-24T19:52:44.718Z","location":"http://127.0.0.1:38545/scim/v2/Users/d3d0853d-ca77-472b-89ee-3b34d9ce216f"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d3d0853d-ca77-472b-89ee-3b34d9ce216f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3d0853d-ca77-472b-89ee-3b34d9ce216f","externalId":"sp5mcwx10kf11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.698Z","lastModified":"2026-12-24T19:52:44.718Z","location":"http://127.0.0.1:38545/scim/v2/Users/d3d0853d-ca77-472b-89ee-3b34d9ce216f"},"userName":"sp5mcwx10kf11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f79a5dd4-9424-4550-927b-cb75178468a4","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.206Z","lastModified":"2026-12-24T19:53:02.206Z","location":"http://127.0.0.1:38545/scim/v2/Users/f79a5dd4-9424-4550-927b-cb75178468a4"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f79a5dd4-9424-4550-927b-cb75178468a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f79a5dd4-9424-4550-927b-cb75178468a4","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.206Z","lastModified":"2026-12-24T19:53:02.206Z","location":"http://127.0.0.1:38545/scim/v2/Users/f79a5dd4-9424-4550-927b-cb75178468a4"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f79a5dd4-9424-4550-927b-cb75178468a4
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
    url: http://127.0.0.1:38545/scim/v2/Users/f79a5dd4-9424-4550-927b-cb75178468a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f79a5dd4-9424-4550-927b-cb75178468a4","externalId":"sp5mcwxxzpkbz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.206Z","lastModified":"2026-12-24T19:53:02.206Z","location":"http://127.0.0.1:38545/scim/v2/Users/f79a5dd4-9424-4550-927b-cb75178468a4"},"userName":"sp5mcwxxzpkbz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxzpkbz","active":true,"emails":[{"value":"sp5mcwxxzpkbz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
