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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.202Z","lastModified":"2026-12-24T22:34:44.202Z","location":"http://127.0.0.1:43367/scim/v2/Users/d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.202Z","lastModified":"2026-12-24T22:34:44.202Z","location":"http://127.0.0.1:43367/scim/v2/Users/d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.202Z","lastModified":"2026-12-24T22:34:44.252Z","location":"http://127.0.0.1:43367/scim/v2/Users/d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.202Z","lastModified":"2026-12-24T22:34:44.252Z","location":"http://127.0.0.1:43367/scim/v2/Users/d8ccb6bd-f455-4bf5-a6c5-91a89ee9f97a"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.435Z","lastModified":"2026-12-24T22:34:43.435Z","location":"http://127.0.0.1:43367/scim/v2/Users/3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.435Z","lastModified":"2026-12-24T22:34:43.435Z","location":"http://127.0.0.1:43367/scim/v2/Users/3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.435Z","lastModified":"2026-12-24T22:34:43.472Z","location":"http://127.0.0.1:43367/scim/v2/Users/3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.435Z","lastModified":"2026-12-24T22:34:43.472Z","location":"http://127.0.0.1:43367/scim/v2/Users/3d804fcc-1dea-4ab9-a1f7-caadbc6ae4c6"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e869d84-2cb0-42c4-a7e8-67e79408ee42","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.900Z","lastModified":"2026-12-24T22:34:43.900Z","location":"http://127.0.0.1:43367/scim/v2/Users/6e869d84-2cb0-42c4-a7e8-67e79408ee42"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/6e869d84-2cb0-42c4-a7e8-67e79408ee42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e869d84-2cb0-42c4-a7e8-67e79408ee42","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.900Z","lastModified":"2026-12-24T22:34:43.900Z","location":"http://127.0.0.1:43367/scim/v2/Users/6e869d84-2cb0-42c4-a7e8-67e79408ee42"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/6e869d84-2cb0-42c4-a7e8-67e79408ee42
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e869d84-2cb0-42c4-a7e8-67e79408ee42","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.900Z","lastModified":"2026-12-24T22:34:43.928Z","location":"http://127.0.0.1:43367/scim/v2/Users/6e869d84-2cb0-42c4-a7e8-67e79408ee42"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/6e869d84-2cb0-42c4-a7e8-67e79408ee42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e869d84-2cb0-42c4-a7e8-67e79408ee42","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.900Z","lastModified":"2026-12-24T22:34:43.928Z","location":"http://127.0.0.1:43367/scim/v2/Users/6e869d84-2cb0-42c4-a7e8-67e79408ee42"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61282a97-be3b-4b14-8298-b1074a76f263","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.338Z","lastModified":"2026-12-24T22:34:43.338Z","location":"http://127.0.0.1:43367/scim/v2/Users/61282a97-be3b-4b14-8298-b1074a76f263"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/61282a97-be3b-4b14-8298-b1074a76f263
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61282a97-be3b-4b14-8298-b1074a76f263","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.338Z","lastModified":"2026-12-24T22:34:43.338Z","location":"http://127.0.0.1:43367/scim/v2/Users/61282a97-be3b-4b14-8298-b1074a76f263"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/61282a97-be3b-4b14-8298-b1074a76f263
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61282a97-be3b-4b14-8298-b1074a76f263","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.338Z","lastModified":"2026-12-24T22:34:43.373Z","location":"http://127.0.0.1:43367/scim/v2/Users/61282a97-be3b-4b14-8298-b1074a76f263"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users/61282a97-be3b-4b14-8298-b1074a76f263
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61282a97-be3b-4b14-8298-b1074a76f263","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.338Z","lastModified":"2026-12-24T22:34:43.373Z","location":"http://127.0.0.1:43367/scim/v2/Users/61282a97-be3b-4b14-8298-b1074a76f263"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00654c74-a481-41a3-8ea4-2034ade9040a","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.608Z","lastModified":"2026-12-24T22:34:43.608Z","location":"http://127.0.0.1:43367/scim/v2/Users/00654c74-a481-41a3-8ea4-2034ade9040a"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/00654c74-a481-41a3-8ea4-2034ade9040a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00654c74-a481-41a3-8ea4-2034ade9040a","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.608Z","lastModified":"2026-12-24T22:34:43.608Z","location":"http://127.0.0.1:43367/scim/v2/Users/00654c74-a481-41a3-8ea4-2034ade9040a"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/00654c74-a481-41a3-8ea4-2034ade9040a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00654c74-a481-41a3-8ea4-2034ade9040a","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.608Z","lastModified":"2026-12-24T22:34:43.642Z","location":"http://127.0.0.1:43367/scim/v2/Users/00654c74-a481-41a3-8ea4-2034ade9040a"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/00654c74-a481-41a3-8ea4-2034ade9040a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00654c74-a481-41a3-8ea4-2034ade9040a","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.608Z","lastModified":"2026-12-24T22:34:43.642Z","location":"http://127.0.0.1:43367/scim/v2/Users/00654c74-a481-41a3-8ea4-2034ade9040a"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"956aa67b-0688-45d7-b6c2-67eb1cb365cb","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.774Z","lastModified":"2026-12-24T22:34:43.774Z","location":"http://127.0.0.1:43367/scim/v2/Users/956aa67b-0688-45d7-b6c2-67eb1cb365cb"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/956aa67b-0688-45d7-b6c2-67eb1cb365cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"956aa67b-0688-45d7-b6c2-67eb1cb365cb","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.774Z","lastModified":"2026-12-24T22:34:43.774Z","location":"http://127.0.0.1:43367/scim/v2/Users/956aa67b-0688-45d7-b6c2-67eb1cb365cb"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/956aa67b-0688-45d7-b6c2-67eb1cb365cb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"956aa67b-0688-45d7-b6c2-67eb1cb365cb","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.774Z","lastModified":"2026-12-24T22:34:43.854Z","location":"http://127.0.0.1:43367/scim/v2/Users/956aa67b-0688-45d7-b6c2-67eb1cb365cb"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/956aa67b-0688-45d7-b6c2-67eb1cb365cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"956aa67b-0688-45d7-b6c2-67eb1cb365cb","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.774Z","lastModified":"2026-12-24T22:34:43.854Z","location":"http://127.0.0.1:43367/scim/v2/Users/956aa67b-0688-45d7-b6c2-67eb1cb365cb"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daa5dc85-0e1e-4971-89a3-e8dd075fee3b","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.190Z","lastModified":"2026-12-24T22:35:12.190Z","location":"http://127.0.0.1:43367/scim/v2/Users/daa5dc85-0e1e-4971-89a3-e8dd075fee3b"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/daa5dc85-0e1e-4971-89a3-e8dd075fee3b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daa5dc85-0e1e-4971-89a3-e8dd075fee3b","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.190Z","lastModified":"2026-12-24T22:35:12.190Z","location":"http://127.0.0.1:43367/scim/v2/Users/daa5dc85-0e1e-4971-89a3-e8dd075fee3b"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/daa5dc85-0e1e-4971-89a3-e8dd075fee3b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daa5dc85-0e1e-4971-89a3-e8dd075fee3b","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.190Z","lastModified":"2026-12-24T22:35:12.222Z","location":"http://127.0.0.1:43367/scim/v2/Users/daa5dc85-0e1e-4971-89a3-e8dd075fee3b"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/daa5dc85-0e1e-4971-89a3-e8dd075fee3b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daa5dc85-0e1e-4971-89a3-e8dd075fee3b","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:12.190Z","lastModified":"2026-12-24T22:35:12.222Z","location":"http://127.0.0.1:43367/scim/v2/Users/daa5dc85-0e1e-4971-89a3-e8dd075fee3b"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc5cb94c-363d-4279-8a43-896982a158cc","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.462Z","lastModified":"2026-12-24T22:34:44.462Z","location":"http://127.0.0.1:43367/scim/v2/Users/bc5cb94c-363d-4279-8a43-896982a158cc"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/bc5cb94c-363d-4279-8a43-896982a158cc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc5cb94c-363d-4279-8a43-896982a158cc","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.462Z","lastModified":"2026-12-24T22:34:44.462Z","location":"http://127.0.0.1:43367/scim/v2/Users/bc5cb94c-363d-4279-8a43-896982a158cc"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/bc5cb94c-363d-4279-8a43-896982a158cc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc5cb94c-363d-4279-8a43-896982a158cc","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.462Z","lastModified":"2026-12-24T22:34:44.477Z","location":"http://127.0.0.1:43367/scim/v2/Users/bc5cb94c-363d-4279-8a43-896982a158cc"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/bc5cb94c-363d-4279-8a43-896982a158cc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc5cb94c-363d-4279-8a43-896982a158cc","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.462Z","lastModified":"2026-12-24T22:34:44.477Z","location":"http://127.0.0.1:43367/scim/v2/Users/bc5cb94c-363d-4279-8a43-896982a158cc"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66ae1e1a-0cab-4e95-8574-1b3b43139aff","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.985Z","lastModified":"2026-12-24T22:34:43.985Z","location":"http://127.0.0.1:43367/scim/v2/Users/66ae1e1a-0cab-4e95-8574-1b3b43139aff"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/66ae1e1a-0cab-4e95-8574-1b3b43139aff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66ae1e1a-0cab-4e95-8574-1b3b43139aff","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.985Z","lastModified":"2026-12-24T22:34:43.985Z","location":"http://127.0.0.1:43367/scim/v2/Users/66ae1e1a-0cab-4e95-8574-1b3b43139aff"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/66ae1e1a-0cab-4e95-8574-1b3b43139aff
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66ae1e1a-0cab-4e95-8574-1b3b43139aff","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.985Z","lastModified":"2026-12-24T22:34:44.001Z","location":"http://127.0.0.1:43367/scim/v2/Users/66ae1e1a-0cab-4e95-8574-1b3b43139aff"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/66ae1e1a-0cab-4e95-8574-1b3b43139aff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66ae1e1a-0cab-4e95-8574-1b3b43139aff","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.985Z","lastModified":"2026-12-24T22:34:44.001Z","location":"http://127.0.0.1:43367/scim/v2/Users/66ae1e1a-0cab-4e95-8574-1b3b43139aff"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"485d0aca-7ae4-4075-9652-d4363a50953d","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.969Z","lastModified":"2026-12-24T22:35:17.969Z","location":"http://127.0.0.1:43367/scim/v2/Users/485d0aca-7ae4-4075-9652-d4363a50953d"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/485d0aca-7ae4-4075-9652-d4363a50953d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"485d0aca-7ae4-4075-9652-d4363a50953d","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.969Z","lastModified":"2026-12-24T22:35:17.969Z","location":"http://127.0.0.1:43367/scim/v2/Users/485d0aca-7ae4-4075-9652-d4363a50953d"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/485d0aca-7ae4-4075-9652-d4363a50953d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"485d0aca-7ae4-4075-9652-d4363a50953d","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.969Z","lastModified":"2026-12-24T22:35:17.984Z","location":"http://127.0.0.1:43367/scim/v2/Users/485d0aca-7ae4-4075-9652-d4363a50953d"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/485d0aca-7ae4-4075-9652-d4363a50953d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"485d0aca-7ae4-4075-9652-d4363a50953d","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.969Z","lastModified":"2026-12-24T22:35:17.984Z","location":"http://127.0.0.1:43367/scim/v2/Users/485d0aca-7ae4-4075-9652-d4363a50953d"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8901829f-2b6a-45c0-a8b7-d7e9b9efab26","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.220Z","lastModified":"2026-12-24T22:35:09.220Z","location":"http://127.0.0.1:43367/scim/v2/Users/8901829f-2b6a-45c0-a8b7-d7e9b9efab26"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/8901829f-2b6a-45c0-a8b7-d7e9b9efab26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8901829f-2b6a-45c0-a8b7-d7e9b9efab26","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.220Z","lastModified":"2026-12-24T22:35:09.220Z","location":"http://127.0.0.1:43367/scim/v2/Users/8901829f-2b6a-45c0-a8b7-d7e9b9efab26"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/8901829f-2b6a-45c0-a8b7-d7e9b9efab26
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
    url: http://127.0.0.1:43367/scim/v2/Users/8901829f-2b6a-45c0-a8b7-d7e9b9efab26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8901829f-2b6a-45c0-a8b7-d7e9b9efab26","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.220Z","lastModified":"2026-12-24T22:35:09.220Z","location":"http://127.0.0.1:43367/scim/v2/Users/8901829f-2b6a-45c0-a8b7-d7e9b9efab26"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/8901829f-2b6a-45c0-a8b7-d7e9b9efab26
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"428f66ba-f05a-4601-afcd-9cadbc9de8dd","externalId":"sp5mcwx5a72ix-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.000Z","lastModified":"2026-12-24T22:35:18.000Z","location":"http://127.0.0.1:43367/scim/v2/Users/428f66ba-f05a-4601-afcd-9cadbc9de8dd"},"userName":"sp5mcwx5a72ix-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/428f66ba-f05a-4601-afcd-9cadbc9de8dd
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f295e7c-88eb-47db-a9ef-e078d4e08b10","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.091Z","lastModified":"2026-12-24T22:34:44.091Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f295e7c-88eb-47db-a9ef-e078d4e08b10"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/9f295e7c-88eb-47db-a9ef-e078d4e08b10
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f295e7c-88eb-47db-a9ef-e078d4e08b10","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.091Z","lastModified":"2026-12-24T22:34:44.091Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f295e7c-88eb-47db-a9ef-e078d4e08b10"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/9f295e7c-88eb-47db-a9ef-e078d4e08b10
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f295e7c-88eb-47db-a9ef-e078d4e08b10","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.091Z","lastModified":"2026-12-24T22:34:44.129Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f295e7c-88eb-47db-a9ef-e078d4e08b10"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/9f295e7c-88eb-47db-a9ef-e078d4e08b10
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f295e7c-88eb-47db-a9ef-e078d4e08b10","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.091Z","lastModified":"2026-12-24T22:34:44.129Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f295e7c-88eb-47db-a9ef-e078d4e08b10"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxegw1ry","emails":[{"primary":true,"type":"work","value":"sp5mcwxegw1ry-ada.mail@example.com"},{"type":"home","value":"sp5mcwxegw1ry-home@example.com"}],"externalId":"sp5mcwxegw1ry-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxegw1ry-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-selecting-sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca644c76-8a9a-4ac7-b65b-5e2a502d41c3","externalId":"sp5mcwxegw1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.084Z","lastModified":"2026-12-24T22:34:52.084Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca644c76-8a9a-4ac7-b65b-5e2a502d41c3"},"userName":"sp5mcwxegw1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxegw1ry","active":true,"emails":[{"value":"sp5mcwxegw1ry-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxegw1ry-home@example.com","type":"home"}]}'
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
      - rfc.patch.replace-selecting-sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/ca644c76-8a9a-4ac7-b65b-5e2a502d41c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca644c76-8a9a-4ac7-b65b-5e2a502d41c3","externalId":"sp5mcwxegw1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.084Z","lastModified":"2026-12-24T22:34:52.084Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca644c76-8a9a-4ac7-b65b-5e2a502d41c3"},"userName":"sp5mcwxegw1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxegw1ry","active":true,"emails":[{"value":"sp5mcwxegw1ry-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxegw1ry-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[value
      eq \"sp5mcwxegw1ry-home@example.com\"].value","value":"sp5mcwxegw1ry-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-selecting-sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/ca644c76-8a9a-4ac7-b65b-5e2a502d41c3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[value eq \"sp5mcwxegw1ry-home@example.com\"].value'' does not match
      any values for ''replace'' op of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7484ff9-8384-471b-b181-cac02c5fb31c","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.524Z","lastModified":"2026-12-24T22:34:43.524Z","location":"http://127.0.0.1:43367/scim/v2/Users/f7484ff9-8384-471b-b181-cac02c5fb31c"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/f7484ff9-8384-471b-b181-cac02c5fb31c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7484ff9-8384-471b-b181-cac02c5fb31c","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.524Z","lastModified":"2026-12-24T22:34:43.524Z","location":"http://127.0.0.1:43367/scim/v2/Users/f7484ff9-8384-471b-b181-cac02c5fb31c"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/f7484ff9-8384-471b-b181-cac02c5fb31c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7484ff9-8384-471b-b181-cac02c5fb31c","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.524Z","lastModified":"2026-12-24T22:34:43.564Z","location":"http://127.0.0.1:43367/scim/v2/Users/f7484ff9-8384-471b-b181-cac02c5fb31c"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/f7484ff9-8384-471b-b181-cac02c5fb31c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7484ff9-8384-471b-b181-cac02c5fb31c","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:43.524Z","lastModified":"2026-12-24T22:34:43.564Z","location":"http://127.0.0.1:43367/scim/v2/Users/f7484ff9-8384-471b-b181-cac02c5fb31c"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e427040-132d-4683-83da-44f13577b201","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.300Z","lastModified":"2026-12-24T22:34:44.300Z","location":"http://127.0.0.1:43367/scim/v2/Users/7e427040-132d-4683-83da-44f13577b201"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/7e427040-132d-4683-83da-44f13577b201
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e427040-132d-4683-83da-44f13577b201","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.300Z","lastModified":"2026-12-24T22:34:44.300Z","location":"http://127.0.0.1:43367/scim/v2/Users/7e427040-132d-4683-83da-44f13577b201"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/7e427040-132d-4683-83da-44f13577b201
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e427040-132d-4683-83da-44f13577b201","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.300Z","lastModified":"2026-12-24T22:34:44.321Z","location":"http://127.0.0.1:43367/scim/v2/Users/7e427040-132d-4683-83da-44f13577b201"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users/7e427040-132d-4683-83da-44f13577b201
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e427040-132d-4683-83da-44f13577b201","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.300Z","lastModified":"2026-12-24T22:34:44.321Z","location":"http://127.0.0.1:43367/scim/v2/Users/7e427040-132d-4683-83da-44f13577b201"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"889eb153-9d47-4bd1-baa1-917663772d6a","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.411Z","lastModified":"2026-12-24T22:34:44.411Z","location":"http://127.0.0.1:43367/scim/v2/Users/889eb153-9d47-4bd1-baa1-917663772d6a"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/889eb153-9d47-4bd1-baa1-917663772d6a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"889eb153-9d47-4bd1-baa1-917663772d6a","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.411Z","lastModified":"2026-12-24T22:34:44.411Z","location":"http://127.0.0.1:43367/scim/v2/Users/889eb153-9d47-4bd1-baa1-917663772d6a"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/889eb153-9d47-4bd1-baa1-917663772d6a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"889eb153-9d47-4bd1-baa1-917663772d6a","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.411Z","lastModified":"2026-12-24T22:34:44.429Z","location":"http://127.0.0.1:43367/scim/v2/Users/889eb153-9d47-4bd1-baa1-917663772d6a"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/889eb153-9d47-4bd1-baa1-917663772d6a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"889eb153-9d47-4bd1-baa1-917663772d6a","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.411Z","lastModified":"2026-12-24T22:34:44.429Z","location":"http://127.0.0.1:43367/scim/v2/Users/889eb153-9d47-4bd1-baa1-917663772d6a"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"},{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
