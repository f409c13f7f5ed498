---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","streetAddress":"1 mill
      lane","type":"work"},{"locality":"leeds","streetAddress":"2 park row","type":"home"},{"locality":"york","streetAddress":"3
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxs9pukg","emails":[{"primary":true,"type":"work","value":"sp5mcwxs9pukg-ada.mail@example.com"}],"externalId":"sp5mcwxs9pukg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs9pukg-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96a65e7d-da57-4c36-a632-aa3774c9b1db","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.194Z","lastModified":"2026-12-24T20:43:33.194Z","location":"http://127.0.0.1:37625/scim/v2/Users/96a65e7d-da57-4c36-a632-aa3774c9b1db"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs9pukg","active":true,"emails":[{"value":"sp5mcwxs9pukg-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:37625/scim/v2/Users/96a65e7d-da57-4c36-a632-aa3774c9b1db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96a65e7d-da57-4c36-a632-aa3774c9b1db","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.194Z","lastModified":"2026-12-24T20:43:33.194Z","location":"http://127.0.0.1:37625/scim/v2/Users/96a65e7d-da57-4c36-a632-aa3774c9b1db"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs9pukg","active":true,"emails":[{"value":"sp5mcwxs9pukg-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:37625/scim/v2/Users/96a65e7d-da57-4c36-a632-aa3774c9b1db
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96a65e7d-da57-4c36-a632-aa3774c9b1db","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.194Z","lastModified":"2026-12-24T20:43:33.202Z","location":"http://127.0.0.1:37625/scim/v2/Users/96a65e7d-da57-4c36-a632-aa3774c9b1db"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs9pukg","active":true,"emails":[{"value":"sp5mcwxs9pukg-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:37625/scim/v2/Users/96a65e7d-da57-4c36-a632-aa3774c9b1db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96a65e7d-da57-4c36-a632-aa3774c9b1db","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.194Z","lastModified":"2026-12-24T20:43:33.202Z","location":"http://127.0.0.1:37625/scim/v2/Users/96a65e7d-da57-4c36-a632-aa3774c9b1db"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs9pukg","active":true,"emails":[{"value":"sp5mcwxs9pukg-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8e8y9c","emails":[{"primary":true,"type":"work","value":"sp5mcwx8e8y9c-ada.mail@example.com"}],"externalId":"sp5mcwx8e8y9c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8e8y9c-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a33b5bd-8bda-4cb8-8e17-8889fd496e89","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.067Z","lastModified":"2026-12-24T20:43:33.067Z","location":"http://127.0.0.1:37625/scim/v2/Users/4a33b5bd-8bda-4cb8-8e17-8889fd496e89"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/4a33b5bd-8bda-4cb8-8e17-8889fd496e89
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a33b5bd-8bda-4cb8-8e17-8889fd496e89","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.067Z","lastModified":"2026-12-24T20:43:33.067Z","location":"http://127.0.0.1:37625/scim/v2/Users/4a33b5bd-8bda-4cb8-8e17-8889fd496e89"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/4a33b5bd-8bda-4cb8-8e17-8889fd496e89
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a33b5bd-8bda-4cb8-8e17-8889fd496e89","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.067Z","lastModified":"2026-12-24T20:43:33.071Z","location":"http://127.0.0.1:37625/scim/v2/Users/4a33b5bd-8bda-4cb8-8e17-8889fd496e89"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","title":"engineer","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/4a33b5bd-8bda-4cb8-8e17-8889fd496e89
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a33b5bd-8bda-4cb8-8e17-8889fd496e89","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.067Z","lastModified":"2026-12-24T20:43:33.071Z","location":"http://127.0.0.1:37625/scim/v2/Users/4a33b5bd-8bda-4cb8-8e17-8889fd496e89"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","title":"engineer","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa0nod9","emails":[{"primary":true,"type":"work","value":"sp5mcwxa0nod9-ada.mail@example.com"},{"type":"home","value":"sp5mcwxa0nod9-home@example.com"}],"externalId":"sp5mcwxa0nod9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa0nod9-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6cae61d-2deb-4d23-ad00-82f96951152a","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.154Z","lastModified":"2026-12-24T20:43:33.154Z","location":"http://127.0.0.1:37625/scim/v2/Users/d6cae61d-2deb-4d23-ad00-82f96951152a"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa0nod9","active":true,"emails":[{"value":"sp5mcwxa0nod9-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxa0nod9-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/d6cae61d-2deb-4d23-ad00-82f96951152a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6cae61d-2deb-4d23-ad00-82f96951152a","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.154Z","lastModified":"2026-12-24T20:43:33.154Z","location":"http://127.0.0.1:37625/scim/v2/Users/d6cae61d-2deb-4d23-ad00-82f96951152a"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa0nod9","active":true,"emails":[{"value":"sp5mcwxa0nod9-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxa0nod9-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails","value":[{"primary":true,"type":"work","value":"sp5mcwxa0nod9-ada.mail@example.com"},{"type":"other","value":"sp5mcwxa0nod9-other@example.com"}]}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/d6cae61d-2deb-4d23-ad00-82f96951152a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6cae61d-2deb-4d23-ad00-82f96951152a","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.154Z","lastModified":"2026-12-24T20:43:33.160Z","location":"http://127.0.0.1:37625/scim/v2/Users/d6cae61d-2deb-4d23-ad00-82f96951152a"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa0nod9","active":true,"emails":[{"value":"sp5mcwxa0nod9-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxa0nod9-other@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/d6cae61d-2deb-4d23-ad00-82f96951152a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6cae61d-2deb-4d23-ad00-82f96951152a","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.154Z","lastModified":"2026-12-24T20:43:33.160Z","location":"http://127.0.0.1:37625/scim/v2/Users/d6cae61d-2deb-4d23-ad00-82f96951152a"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa0nod9","active":true,"emails":[{"value":"sp5mcwxa0nod9-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxa0nod9-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt1dt9y","emails":[{"primary":true,"type":"work","value":"sp5mcwxt1dt9y-ada.mail@example.com"}],"externalId":"sp5mcwxt1dt9y-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt1dt9y-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4284f18-4bb5-4aab-92ef-eb4861f42e36","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.056Z","lastModified":"2026-12-24T20:43:33.056Z","location":"http://127.0.0.1:37625/scim/v2/Users/f4284f18-4bb5-4aab-92ef-eb4861f42e36"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt1dt9y","active":true,"emails":[{"value":"sp5mcwxt1dt9y-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f4284f18-4bb5-4aab-92ef-eb4861f42e36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4284f18-4bb5-4aab-92ef-eb4861f42e36","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.056Z","lastModified":"2026-12-24T20:43:33.056Z","location":"http://127.0.0.1:37625/scim/v2/Users/f4284f18-4bb5-4aab-92ef-eb4861f42e36"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt1dt9y","active":true,"emails":[{"value":"sp5mcwxt1dt9y-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f4284f18-4bb5-4aab-92ef-eb4861f42e36
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4284f18-4bb5-4aab-92ef-eb4861f42e36","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.056Z","lastModified":"2026-12-24T20:43:33.060Z","location":"http://127.0.0.1:37625/scim/v2/Users/f4284f18-4bb5-4aab-92ef-eb4861f42e36"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxt1dt9y","active":true,"emails":[{"value":"sp5mcwxt1dt9y-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f4284f18-4bb5-4aab-92ef-eb4861f42e36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4284f18-4bb5-4aab-92ef-eb4861f42e36","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.056Z","lastModified":"2026-12-24T20:43:33.060Z","location":"http://127.0.0.1:37625/scim/v2/Users/f4284f18-4bb5-4aab-92ef-eb4861f42e36"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxt1dt9y","active":true,"emails":[{"value":"sp5mcwxt1dt9y-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4r2qes","emails":[{"primary":true,"type":"work","value":"sp5mcwx4r2qes-ada.mail@example.com"}],"externalId":"sp5mcwx4r2qes-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4r2qes-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8282828-3d94-43e8-a9ae-518c7f163904","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.112Z","lastModified":"2026-12-24T20:43:33.112Z","location":"http://127.0.0.1:37625/scim/v2/Users/a8282828-3d94-43e8-a9ae-518c7f163904"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4r2qes","active":true,"emails":[{"value":"sp5mcwx4r2qes-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/a8282828-3d94-43e8-a9ae-518c7f163904
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8282828-3d94-43e8-a9ae-518c7f163904","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.112Z","lastModified":"2026-12-24T20:43:33.112Z","location":"http://127.0.0.1:37625/scim/v2/Users/a8282828-3d94-43e8-a9ae-518c7f163904"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4r2qes","active":true,"emails":[{"value":"sp5mcwx4r2qes-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/a8282828-3d94-43e8-a9ae-518c7f163904
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8282828-3d94-43e8-a9ae-518c7f163904","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.112Z","lastModified":"2026-12-24T20:43:33.125Z","location":"http://127.0.0.1:37625/scim/v2/Users/a8282828-3d94-43e8-a9ae-518c7f163904"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwx4r2qes","active":true,"emails":[{"value":"sp5mcwx4r2qes-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/a8282828-3d94-43e8-a9ae-518c7f163904
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8282828-3d94-43e8-a9ae-518c7f163904","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.112Z","lastModified":"2026-12-24T20:43:33.125Z","location":"http://127.0.0.1:37625/scim/v2/Users/a8282828-3d94-43e8-a9ae-518c7f163904"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwx4r2qes","active":true,"emails":[{"value":"sp5mcwx4r2qes-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4v0o73","emails":[{"primary":true,"type":"work","value":"sp5mcwx4v0o73-ada.mail@example.com"}],"externalId":"sp5mcwx4v0o73-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4v0o73-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7bac2184-7279-440b-9e15-e17187b952fb","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.142Z","lastModified":"2026-12-24T20:43:33.142Z","location":"http://127.0.0.1:37625/scim/v2/Users/7bac2184-7279-440b-9e15-e17187b952fb"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4v0o73","active":true,"emails":[{"value":"sp5mcwx4v0o73-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/7bac2184-7279-440b-9e15-e17187b952fb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7bac2184-7279-440b-9e15-e17187b952fb","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.142Z","lastModified":"2026-12-24T20:43:33.142Z","location":"http://127.0.0.1:37625/scim/v2/Users/7bac2184-7279-440b-9e15-e17187b952fb"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4v0o73","active":true,"emails":[{"value":"sp5mcwx4v0o73-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/7bac2184-7279-440b-9e15-e17187b952fb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7bac2184-7279-440b-9e15-e17187b952fb","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.142Z","lastModified":"2026-12-24T20:43:33.147Z","location":"http://127.0.0.1:37625/scim/v2/Users/7bac2184-7279-440b-9e15-e17187b952fb"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
      Quill sp5mcwx4v0o73","active":true,"emails":[{"value":"sp5mcwx4v0o73-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/7bac2184-7279-440b-9e15-e17187b952fb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7bac2184-7279-440b-9e15-e17187b952fb","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.142Z","lastModified":"2026-12-24T20:43:33.147Z","location":"http://127.0.0.1:37625/scim/v2/Users/7bac2184-7279-440b-9e15-e17187b952fb"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
      Quill sp5mcwx4v0o73","active":true,"emails":[{"value":"sp5mcwx4v0o73-ada.mail@example.com","type":"work","primary":true}]}'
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
      quay side","type":"other"}],"displayName":"Ada Quill sp5mcwxck2d6z","emails":[{"primary":true,"type":"work","value":"sp5mcwxck2d6z-ada.mail@example.com"}],"externalId":"sp5mcwxck2d6z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxck2d6z-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"699b2581-775d-4122-bd3d-8e61498da862","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.928Z","lastModified":"2026-12-24T20:43:38.928Z","location":"http://127.0.0.1:37625/scim/v2/Users/699b2581-775d-4122-bd3d-8e61498da862"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxck2d6z","active":true,"emails":[{"value":"sp5mcwxck2d6z-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:37625/scim/v2/Users/699b2581-775d-4122-bd3d-8e61498da862
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"699b2581-775d-4122-bd3d-8e61498da862","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.928Z","lastModified":"2026-12-24T20:43:38.928Z","location":"http://127.0.0.1:37625/scim/v2/Users/699b2581-775d-4122-bd3d-8e61498da862"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxck2d6z","active":true,"emails":[{"value":"sp5mcwxck2d6z-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"1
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
    url: http://127.0.0.1:37625/scim/v2/Users/699b2581-775d-4122-bd3d-8e61498da862
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"699b2581-775d-4122-bd3d-8e61498da862","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.928Z","lastModified":"2026-12-24T20:43:38.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/699b2581-775d-4122-bd3d-8e61498da862"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxck2d6z","active":true,"emails":[{"value":"sp5mcwxck2d6z-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"9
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
    url: http://127.0.0.1:37625/scim/v2/Users/699b2581-775d-4122-bd3d-8e61498da862
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"699b2581-775d-4122-bd3d-8e61498da862","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.928Z","lastModified":"2026-12-24T20:43:38.950Z","location":"http://127.0.0.1:37625/scim/v2/Users/699b2581-775d-4122-bd3d-8e61498da862"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxck2d6z","active":true,"emails":[{"value":"sp5mcwxck2d6z-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"9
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa7jif1","emails":[{"primary":true,"type":"work","value":"sp5mcwxa7jif1-ada.mail@example.com"}],"externalId":"sp5mcwxa7jif1-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa7jif1-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3dbf9d18-8d5d-4a07-ba57-c268b6356c4f","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.264Z","lastModified":"2026-12-24T20:43:33.264Z","location":"http://127.0.0.1:37625/scim/v2/Users/3dbf9d18-8d5d-4a07-ba57-c268b6356c4f"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa7jif1","active":true,"emails":[{"value":"sp5mcwxa7jif1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3dbf9d18-8d5d-4a07-ba57-c268b6356c4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3dbf9d18-8d5d-4a07-ba57-c268b6356c4f","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.264Z","lastModified":"2026-12-24T20:43:33.264Z","location":"http://127.0.0.1:37625/scim/v2/Users/3dbf9d18-8d5d-4a07-ba57-c268b6356c4f"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa7jif1","active":true,"emails":[{"value":"sp5mcwxa7jif1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3dbf9d18-8d5d-4a07-ba57-c268b6356c4f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3dbf9d18-8d5d-4a07-ba57-c268b6356c4f","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.264Z","lastModified":"2026-12-24T20:43:33.272Z","location":"http://127.0.0.1:37625/scim/v2/Users/3dbf9d18-8d5d-4a07-ba57-c268b6356c4f"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa7jif1","active":true,"emails":[{"value":"sp5mcwxa7jif1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3dbf9d18-8d5d-4a07-ba57-c268b6356c4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3dbf9d18-8d5d-4a07-ba57-c268b6356c4f","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.264Z","lastModified":"2026-12-24T20:43:33.272Z","location":"http://127.0.0.1:37625/scim/v2/Users/3dbf9d18-8d5d-4a07-ba57-c268b6356c4f"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa7jif1","active":true,"emails":[{"value":"sp5mcwxa7jif1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqv3oso","emails":[{"primary":true,"type":"work","value":"sp5mcwxqv3oso-ada.mail@example.com"},{"type":"home","value":"sp5mcwxqv3oso-home@example.com"}],"externalId":"sp5mcwxqv3oso-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqv3oso-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"197f5f6e-2dd2-4113-bd47-8526f0202b80","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.166Z","lastModified":"2026-12-24T20:43:33.166Z","location":"http://127.0.0.1:37625/scim/v2/Users/197f5f6e-2dd2-4113-bd47-8526f0202b80"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqv3oso","active":true,"emails":[{"value":"sp5mcwxqv3oso-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxqv3oso-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/197f5f6e-2dd2-4113-bd47-8526f0202b80
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"197f5f6e-2dd2-4113-bd47-8526f0202b80","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.166Z","lastModified":"2026-12-24T20:43:33.166Z","location":"http://127.0.0.1:37625/scim/v2/Users/197f5f6e-2dd2-4113-bd47-8526f0202b80"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqv3oso","active":true,"emails":[{"value":"sp5mcwxqv3oso-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxqv3oso-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/197f5f6e-2dd2-4113-bd47-8526f0202b80
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"197f5f6e-2dd2-4113-bd47-8526f0202b80","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.166Z","lastModified":"2026-12-24T20:43:33.172Z","location":"http://127.0.0.1:37625/scim/v2/Users/197f5f6e-2dd2-4113-bd47-8526f0202b80"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqv3oso","active":true,"emails":[{"value":"sp5mcwxqv3oso-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxqv3oso-new@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/197f5f6e-2dd2-4113-bd47-8526f0202b80
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"197f5f6e-2dd2-4113-bd47-8526f0202b80","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.166Z","lastModified":"2026-12-24T20:43:33.172Z","location":"http://127.0.0.1:37625/scim/v2/Users/197f5f6e-2dd2-4113-bd47-8526f0202b80"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqv3oso","active":true,"emails":[{"value":"sp5mcwxqv3oso-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxqv3oso-new@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvoitk6","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoitk6-ada.mail@example.com"},{"type":"home","value":"sp5mcwxvoitk6-home@example.com"}],"externalId":"sp5mcwxvoitk6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvoitk6-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3681cde0-0d84-4c1d-a2c7-ddb62fe79eef","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.092Z","lastModified":"2026-12-24T20:43:41.092Z","location":"http://127.0.0.1:37625/scim/v2/Users/3681cde0-0d84-4c1d-a2c7-ddb62fe79eef"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoitk6","active":true,"emails":[{"value":"sp5mcwxvoitk6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvoitk6-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3681cde0-0d84-4c1d-a2c7-ddb62fe79eef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3681cde0-0d84-4c1d-a2c7-ddb62fe79eef","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.092Z","lastModified":"2026-12-24T20:43:41.092Z","location":"http://127.0.0.1:37625/scim/v2/Users/3681cde0-0d84-4c1d-a2c7-ddb62fe79eef"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoitk6","active":true,"emails":[{"value":"sp5mcwxvoitk6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvoitk6-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3681cde0-0d84-4c1d-a2c7-ddb62fe79eef
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3681cde0-0d84-4c1d-a2c7-ddb62fe79eef","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.092Z","lastModified":"2026-12-24T20:43:41.107Z","location":"http://127.0.0.1:37625/scim/v2/Users/3681cde0-0d84-4c1d-a2c7-ddb62fe79eef"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoitk6","active":true,"emails":[{"value":"sp5mcwxvoitk6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvoitk6-new@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3681cde0-0d84-4c1d-a2c7-ddb62fe79eef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3681cde0-0d84-4c1d-a2c7-ddb62fe79eef","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.092Z","lastModified":"2026-12-24T20:43:41.107Z","location":"http://127.0.0.1:37625/scim/v2/Users/3681cde0-0d84-4c1d-a2c7-ddb62fe79eef"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoitk6","active":true,"emails":[{"value":"sp5mcwxvoitk6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvoitk6-new@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9uagkw","emails":[{"primary":true,"type":"work","value":"sp5mcwx9uagkw-ada.mail@example.com"}],"externalId":"sp5mcwx9uagkw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9uagkw-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a2a36fe-6827-45ea-9c1d-995f008f9480","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.871Z","lastModified":"2026-12-24T20:43:37.871Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a2a36fe-6827-45ea-9c1d-995f008f9480"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9uagkw","active":true,"emails":[{"value":"sp5mcwx9uagkw-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1a2a36fe-6827-45ea-9c1d-995f008f9480
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a2a36fe-6827-45ea-9c1d-995f008f9480","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.871Z","lastModified":"2026-12-24T20:43:37.871Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a2a36fe-6827-45ea-9c1d-995f008f9480"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9uagkw","active":true,"emails":[{"value":"sp5mcwx9uagkw-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1a2a36fe-6827-45ea-9c1d-995f008f9480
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
    url: http://127.0.0.1:37625/scim/v2/Users/1a2a36fe-6827-45ea-9c1d-995f008f9480
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a2a36fe-6827-45ea-9c1d-995f008f9480","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.871Z","lastModified":"2026-12-24T20:43:37.871Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a2a36fe-6827-45ea-9c1d-995f008f9480"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9uagkw","active":true,"emails":[{"value":"sp5mcwx9uagkw-ada.mail@example.com","type":"work","primary":true}]}'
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
      sp5mcwx9uagkw"},{"op":"replace","path":"emails[type eq \"home\"].value","value":"sp5mcwx9uagkw-new@example.com"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1a2a36fe-6827-45ea-9c1d-995f008f9480
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[type eq \"home\"].value'' does not match any values for ''replace''
      op of operation 2 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5a72ix","emails":[{"primary":true,"type":"work","value":"sp5mcwx5a72ix-ada.mail@example.com"}],"externalId":"sp5mcwx5a72ix-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5a72ix-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6bef4d8d-2d8d-4bbc-94de-720dfaa951ba","externalId":"sp5mcwx5a72ix-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.122Z","lastModified":"2026-12-24T20:43:41.122Z","location":"http://127.0.0.1:37625/scim/v2/Users/6bef4d8d-2d8d-4bbc-94de-720dfaa951ba"},"userName":"sp5mcwx5a72ix-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5a72ix","active":true,"emails":[{"value":"sp5mcwx5a72ix-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:37625/scim/v2/Users/6bef4d8d-2d8d-4bbc-94de-720dfaa951ba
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwlf0kk","emails":[{"primary":true,"type":"work","value":"sp5mcwxwlf0kk-ada.mail@example.com"},{"type":"home","value":"sp5mcwxwlf0kk-home@example.com"}],"externalId":"sp5mcwxwlf0kk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwlf0kk-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bce340d-647a-47fa-83fc-add2df58e1d3","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.179Z","lastModified":"2026-12-24T20:43:33.179Z","location":"http://127.0.0.1:37625/scim/v2/Users/3bce340d-647a-47fa-83fc-add2df58e1d3"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwlf0kk","active":true,"emails":[{"value":"sp5mcwxwlf0kk-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxwlf0kk-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3bce340d-647a-47fa-83fc-add2df58e1d3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bce340d-647a-47fa-83fc-add2df58e1d3","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.179Z","lastModified":"2026-12-24T20:43:33.179Z","location":"http://127.0.0.1:37625/scim/v2/Users/3bce340d-647a-47fa-83fc-add2df58e1d3"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwlf0kk","active":true,"emails":[{"value":"sp5mcwxwlf0kk-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxwlf0kk-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3bce340d-647a-47fa-83fc-add2df58e1d3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bce340d-647a-47fa-83fc-add2df58e1d3","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.179Z","lastModified":"2026-12-24T20:43:33.187Z","location":"http://127.0.0.1:37625/scim/v2/Users/3bce340d-647a-47fa-83fc-add2df58e1d3"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3bce340d-647a-47fa-83fc-add2df58e1d3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bce340d-647a-47fa-83fc-add2df58e1d3","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.179Z","lastModified":"2026-12-24T20:43:33.187Z","location":"http://127.0.0.1:37625/scim/v2/Users/3bce340d-647a-47fa-83fc-add2df58e1d3"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc2tppg","emails":[{"primary":true,"type":"work","value":"sp5mcwxc2tppg-ada.mail@example.com"}],"externalId":"sp5mcwxc2tppg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc2tppg-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a033b08-404d-4c23-88cc-900caee9c358","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.077Z","lastModified":"2026-12-24T20:43:33.077Z","location":"http://127.0.0.1:37625/scim/v2/Users/9a033b08-404d-4c23-88cc-900caee9c358"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc2tppg","active":true,"emails":[{"value":"sp5mcwxc2tppg-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9a033b08-404d-4c23-88cc-900caee9c358
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a033b08-404d-4c23-88cc-900caee9c358","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.077Z","lastModified":"2026-12-24T20:43:33.077Z","location":"http://127.0.0.1:37625/scim/v2/Users/9a033b08-404d-4c23-88cc-900caee9c358"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc2tppg","active":true,"emails":[{"value":"sp5mcwxc2tppg-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9a033b08-404d-4c23-88cc-900caee9c358
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a033b08-404d-4c23-88cc-900caee9c358","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.077Z","lastModified":"2026-12-24T20:43:33.084Z","location":"http://127.0.0.1:37625/scim/v2/Users/9a033b08-404d-4c23-88cc-900caee9c358"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc2tppg","active":true,"emails":[{"value":"sp5mcwxc2tppg-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9a033b08-404d-4c23-88cc-900caee9c358
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a033b08-404d-4c23-88cc-900caee9c358","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.077Z","lastModified":"2026-12-24T20:43:33.084Z","location":"http://127.0.0.1:37625/scim/v2/Users/9a033b08-404d-4c23-88cc-900caee9c358"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc2tppg","active":true,"emails":[{"value":"sp5mcwxc2tppg-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4f5x4c","emails":[{"primary":true,"type":"work","value":"sp5mcwx4f5x4c-ada.mail@example.com"}],"externalId":"sp5mcwx4f5x4c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4f5x4c-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40ed0d34-a4d7-4657-a083-996591f84af0","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.211Z","lastModified":"2026-12-24T20:43:33.211Z","location":"http://127.0.0.1:37625/scim/v2/Users/40ed0d34-a4d7-4657-a083-996591f84af0"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4f5x4c","active":true,"emails":[{"value":"sp5mcwx4f5x4c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/40ed0d34-a4d7-4657-a083-996591f84af0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40ed0d34-a4d7-4657-a083-996591f84af0","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.211Z","lastModified":"2026-12-24T20:43:33.211Z","location":"http://127.0.0.1:37625/scim/v2/Users/40ed0d34-a4d7-4657-a083-996591f84af0"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4f5x4c","active":true,"emails":[{"value":"sp5mcwx4f5x4c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/40ed0d34-a4d7-4657-a083-996591f84af0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40ed0d34-a4d7-4657-a083-996591f84af0","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.211Z","lastModified":"2026-12-24T20:43:33.219Z","location":"http://127.0.0.1:37625/scim/v2/Users/40ed0d34-a4d7-4657-a083-996591f84af0"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
      sp5mcwx4f5x4c","active":true,"emails":[{"value":"sp5mcwx4f5x4c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/40ed0d34-a4d7-4657-a083-996591f84af0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40ed0d34-a4d7-4657-a083-996591f84af0","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.211Z","lastModified":"2026-12-24T20:43:33.219Z","location":"http://127.0.0.1:37625/scim/v2/Users/40ed0d34-a4d7-4657-a083-996591f84af0"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
      sp5mcwx4f5x4c","active":true,"emails":[{"value":"sp5mcwx4f5x4c-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvxudim","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxudim-ada.mail@example.com"},{"type":"home","value":"sp5mcwxvxudim-home@example.com"}],"externalId":"sp5mcwxvxudim-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxudim-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0999ff3a-af26-4cde-9554-c67a14a0cdf6","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.243Z","lastModified":"2026-12-24T20:43:33.243Z","location":"http://127.0.0.1:37625/scim/v2/Users/0999ff3a-af26-4cde-9554-c67a14a0cdf6"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/0999ff3a-af26-4cde-9554-c67a14a0cdf6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0999ff3a-af26-4cde-9554-c67a14a0cdf6","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.243Z","lastModified":"2026-12-24T20:43:33.243Z","location":"http://127.0.0.1:37625/scim/v2/Users/0999ff3a-af26-4cde-9554-c67a14a0cdf6"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"emails":[{"primary":true,"type":"work","value":"sp5mcwxvxudim-ada.mail@example.com"},{"type":"other","value":"sp5mcwxvxudim-other@example.com"}]}}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/0999ff3a-af26-4cde-9554-c67a14a0cdf6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0999ff3a-af26-4cde-9554-c67a14a0cdf6","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.243Z","lastModified":"2026-12-24T20:43:33.249Z","location":"http://127.0.0.1:37625/scim/v2/Users/0999ff3a-af26-4cde-9554-c67a14a0cdf6"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"},{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-other@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/0999ff3a-af26-4cde-9554-c67a14a0cdf6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0999ff3a-af26-4cde-9554-c67a14a0cdf6","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.243Z","lastModified":"2026-12-24T20:43:33.249Z","location":"http://127.0.0.1:37625/scim/v2/Users/0999ff3a-af26-4cde-9554-c67a14a0cdf6"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"},{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
