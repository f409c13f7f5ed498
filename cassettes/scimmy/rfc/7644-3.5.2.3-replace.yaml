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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7148ebe4-90eb-4407-bb56-f7ce648b82c4","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.243Z","lastModified":"2026-12-24T19:52:45.243Z","location":"http://127.0.0.1:38545/scim/v2/Users/7148ebe4-90eb-4407-bb56-f7ce648b82c4"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7148ebe4-90eb-4407-bb56-f7ce648b82c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7148ebe4-90eb-4407-bb56-f7ce648b82c4","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.243Z","lastModified":"2026-12-24T19:52:45.243Z","location":"http://127.0.0.1:38545/scim/v2/Users/7148ebe4-90eb-4407-bb56-f7ce648b82c4"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7148ebe4-90eb-4407-bb56-f7ce648b82c4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7148ebe4-90eb-4407-bb56-f7ce648b82c4","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.243Z","lastModified":"2026-12-24T19:52:45.258Z","location":"http://127.0.0.1:38545/scim/v2/Users/7148ebe4-90eb-4407-bb56-f7ce648b82c4"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7148ebe4-90eb-4407-bb56-f7ce648b82c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7148ebe4-90eb-4407-bb56-f7ce648b82c4","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.243Z","lastModified":"2026-12-24T19:52:45.258Z","location":"http://127.0.0.1:38545/scim/v2/Users/7148ebe4-90eb-4407-bb56-f7ce648b82c4"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e07708bb-1de9-410d-9663-16cd5e4f79a9","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.977Z","lastModified":"2026-12-24T19:52:44.977Z","location":"http://127.0.0.1:38545/scim/v2/Users/e07708bb-1de9-410d-9663-16cd5e4f79a9"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e07708bb-1de9-410d-9663-16cd5e4f79a9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e07708bb-1de9-410d-9663-16cd5e4f79a9","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.977Z","lastModified":"2026-12-24T19:52:44.977Z","location":"http://127.0.0.1:38545/scim/v2/Users/e07708bb-1de9-410d-9663-16cd5e4f79a9"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e07708bb-1de9-410d-9663-16cd5e4f79a9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e07708bb-1de9-410d-9663-16cd5e4f79a9","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.977Z","lastModified":"2026-12-24T19:52:44.992Z","location":"http://127.0.0.1:38545/scim/v2/Users/e07708bb-1de9-410d-9663-16cd5e4f79a9"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e07708bb-1de9-410d-9663-16cd5e4f79a9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e07708bb-1de9-410d-9663-16cd5e4f79a9","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.977Z","lastModified":"2026-12-24T19:52:44.992Z","location":"http://127.0.0.1:38545/scim/v2/Users/e07708bb-1de9-410d-9663-16cd5e4f79a9"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4373399e-5a97-4c5f-869e-cec30b6df571","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.133Z","lastModified":"2026-12-24T19:52:45.133Z","location":"http://127.0.0.1:38545/scim/v2/Users/4373399e-5a97-4c5f-869e-cec30b6df571"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/4373399e-5a97-4c5f-869e-cec30b6df571
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4373399e-5a97-4c5f-869e-cec30b6df571","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.133Z","lastModified":"2026-12-24T19:52:45.133Z","location":"http://127.0.0.1:38545/scim/v2/Users/4373399e-5a97-4c5f-869e-cec30b6df571"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/4373399e-5a97-4c5f-869e-cec30b6df571
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4373399e-5a97-4c5f-869e-cec30b6df571","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.133Z","lastModified":"2026-12-24T19:52:45.148Z","location":"http://127.0.0.1:38545/scim/v2/Users/4373399e-5a97-4c5f-869e-cec30b6df571"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/4373399e-5a97-4c5f-869e-cec30b6df571
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4373399e-5a97-4c5f-869e-cec30b6df571","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.133Z","lastModified":"2026-12-24T19:52:45.148Z","location":"http://127.0.0.1:38545/scim/v2/Users/4373399e-5a97-4c5f-869e-cec30b6df571"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8247ce2c-a674-4c73-b130-a7b4d2c36497","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.941Z","lastModified":"2026-12-24T19:52:44.941Z","location":"http://127.0.0.1:38545/scim/v2/Users/8247ce2c-a674-4c73-b130-a7b4d2c36497"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8247ce2c-a674-4c73-b130-a7b4d2c36497
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8247ce2c-a674-4c73-b130-a7b4d2c36497","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.941Z","lastModified":"2026-12-24T19:52:44.941Z","location":"http://127.0.0.1:38545/scim/v2/Users/8247ce2c-a674-4c73-b130-a7b4d2c36497"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8247ce2c-a674-4c73-b130-a7b4d2c36497
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8247ce2c-a674-4c73-b130-a7b4d2c36497","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.941Z","lastModified":"2026-12-24T19:52:44.954Z","location":"http://127.0.0.1:38545/scim/v2/Users/8247ce2c-a674-4c73-b130-a7b4d2c36497"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/8247ce2c-a674-4c73-b130-a7b4d2c36497
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8247ce2c-a674-4c73-b130-a7b4d2c36497","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.941Z","lastModified":"2026-12-24T19:52:44.954Z","location":"http://127.0.0.1:38545/scim/v2/Users/8247ce2c-a674-4c73-b130-a7b4d2c36497"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b174a84e-d598-4262-abe5-7580e4840180","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.069Z","lastModified":"2026-12-24T19:52:45.069Z","location":"http://127.0.0.1:38545/scim/v2/Users/b174a84e-d598-4262-abe5-7580e4840180"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b174a84e-d598-4262-abe5-7580e4840180
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b174a84e-d598-4262-abe5-7580e4840180","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.069Z","lastModified":"2026-12-24T19:52:45.069Z","location":"http://127.0.0.1:38545/scim/v2/Users/b174a84e-d598-4262-abe5-7580e4840180"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b174a84e-d598-4262-abe5-7580e4840180
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b174a84e-d598-4262-abe5-7580e4840180","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.069Z","lastModified":"2026-12-24T19:52:45.084Z","location":"http://127.0.0.1:38545/scim/v2/Users/b174a84e-d598-4262-abe5-7580e4840180"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b174a84e-d598-4262-abe5-7580e4840180
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b174a84e-d598-4262-abe5-7580e4840180","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.069Z","lastModified":"2026-12-24T19:52:45.084Z","location":"http://127.0.0.1:38545/scim/v2/Users/b174a84e-d598-4262-abe5-7580e4840180"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1428804a-4b93-4b18-b2f0-dd84f1efaac3","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.104Z","lastModified":"2026-12-24T19:52:45.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/1428804a-4b93-4b18-b2f0-dd84f1efaac3"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1428804a-4b93-4b18-b2f0-dd84f1efaac3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1428804a-4b93-4b18-b2f0-dd84f1efaac3","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.104Z","lastModified":"2026-12-24T19:52:45.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/1428804a-4b93-4b18-b2f0-dd84f1efaac3"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1428804a-4b93-4b18-b2f0-dd84f1efaac3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1428804a-4b93-4b18-b2f0-dd84f1efaac3","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.104Z","lastModified":"2026-12-24T19:52:45.117Z","location":"http://127.0.0.1:38545/scim/v2/Users/1428804a-4b93-4b18-b2f0-dd84f1efaac3"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1428804a-4b93-4b18-b2f0-dd84f1efaac3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1428804a-4b93-4b18-b2f0-dd84f1efaac3","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.104Z","lastModified":"2026-12-24T19:52:45.117Z","location":"http://127.0.0.1:38545/scim/v2/Users/1428804a-4b93-4b18-b2f0-dd84f1efaac3"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ab5a246-bb9f-4ca8-879f-6201b1eaf870","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.933Z","lastModified":"2026-12-24T19:52:57.933Z","location":"http://127.0.0.1:38545/scim/v2/Users/6ab5a246-bb9f-4ca8-879f-6201b1eaf870"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6ab5a246-bb9f-4ca8-879f-6201b1eaf870
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ab5a246-bb9f-4ca8-879f-6201b1eaf870","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.933Z","lastModified":"2026-12-24T19:52:57.933Z","location":"http://127.0.0.1:38545/scim/v2/Users/6ab5a246-bb9f-4ca8-879f-6201b1eaf870"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6ab5a246-bb9f-4ca8-879f-6201b1eaf870
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ab5a246-bb9f-4ca8-879f-6201b1eaf870","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.933Z","lastModified":"2026-12-24T19:52:57.948Z","location":"http://127.0.0.1:38545/scim/v2/Users/6ab5a246-bb9f-4ca8-879f-6201b1eaf870"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6ab5a246-bb9f-4ca8-879f-6201b1eaf870
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ab5a246-bb9f-4ca8-879f-6201b1eaf870","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.933Z","lastModified":"2026-12-24T19:52:57.948Z","location":"http://127.0.0.1:38545/scim/v2/Users/6ab5a246-bb9f-4ca8-879f-6201b1eaf870"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f39e4712-aa9e-418e-868b-88be34f1dfe4","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.391Z","lastModified":"2026-12-24T19:52:45.391Z","location":"http://127.0.0.1:38545/scim/v2/Users/f39e4712-aa9e-418e-868b-88be34f1dfe4"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f39e4712-aa9e-418e-868b-88be34f1dfe4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f39e4712-aa9e-418e-868b-88be34f1dfe4","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.391Z","lastModified":"2026-12-24T19:52:45.391Z","location":"http://127.0.0.1:38545/scim/v2/Users/f39e4712-aa9e-418e-868b-88be34f1dfe4"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f39e4712-aa9e-418e-868b-88be34f1dfe4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f39e4712-aa9e-418e-868b-88be34f1dfe4","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.391Z","lastModified":"2026-12-24T19:52:45.398Z","location":"http://127.0.0.1:38545/scim/v2/Users/f39e4712-aa9e-418e-868b-88be34f1dfe4"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f39e4712-aa9e-418e-868b-88be34f1dfe4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f39e4712-aa9e-418e-868b-88be34f1dfe4","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.391Z","lastModified":"2026-12-24T19:52:45.398Z","location":"http://127.0.0.1:38545/scim/v2/Users/f39e4712-aa9e-418e-868b-88be34f1dfe4"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b5e0524-8923-46d4-9644-10660734c183","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.169Z","lastModified":"2026-12-24T19:52:45.169Z","location":"http://127.0.0.1:38545/scim/v2/Users/5b5e0524-8923-46d4-9644-10660734c183"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5b5e0524-8923-46d4-9644-10660734c183
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b5e0524-8923-46d4-9644-10660734c183","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.169Z","lastModified":"2026-12-24T19:52:45.169Z","location":"http://127.0.0.1:38545/scim/v2/Users/5b5e0524-8923-46d4-9644-10660734c183"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5b5e0524-8923-46d4-9644-10660734c183
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b5e0524-8923-46d4-9644-10660734c183","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.169Z","lastModified":"2026-12-24T19:52:45.177Z","location":"http://127.0.0.1:38545/scim/v2/Users/5b5e0524-8923-46d4-9644-10660734c183"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5b5e0524-8923-46d4-9644-10660734c183
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b5e0524-8923-46d4-9644-10660734c183","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.169Z","lastModified":"2026-12-24T19:52:45.177Z","location":"http://127.0.0.1:38545/scim/v2/Users/5b5e0524-8923-46d4-9644-10660734c183"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abf1b487-09c3-4d41-a14d-356da7006cba","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.330Z","lastModified":"2026-12-24T19:53:02.330Z","location":"http://127.0.0.1:38545/scim/v2/Users/abf1b487-09c3-4d41-a14d-356da7006cba"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/abf1b487-09c3-4d41-a14d-356da7006cba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abf1b487-09c3-4d41-a14d-356da7006cba","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.330Z","lastModified":"2026-12-24T19:53:02.330Z","location":"http://127.0.0.1:38545/scim/v2/Users/abf1b487-09c3-4d41-a14d-356da7006cba"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/abf1b487-09c3-4d41-a14d-356da7006cba
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abf1b487-09c3-4d41-a14d-356da7006cba","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.330Z","lastModified":"2026-12-24T19:53:02.354Z","location":"http://127.0.0.1:38545/scim/v2/Users/abf1b487-09c3-4d41-a14d-356da7006cba"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/abf1b487-09c3-4d41-a14d-356da7006cba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abf1b487-09c3-4d41-a14d-356da7006cba","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.330Z","lastModified":"2026-12-24T19:53:02.354Z","location":"http://127.0.0.1:38545/scim/v2/Users/abf1b487-09c3-4d41-a14d-356da7006cba"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f571de4-349c-4954-b5ee-e3391023fca4","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.756Z","lastModified":"2026-12-24T19:52:55.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f571de4-349c-4954-b5ee-e3391023fca4"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2f571de4-349c-4954-b5ee-e3391023fca4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f571de4-349c-4954-b5ee-e3391023fca4","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.756Z","lastModified":"2026-12-24T19:52:55.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f571de4-349c-4954-b5ee-e3391023fca4"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2f571de4-349c-4954-b5ee-e3391023fca4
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
    url: http://127.0.0.1:38545/scim/v2/Users/2f571de4-349c-4954-b5ee-e3391023fca4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f571de4-349c-4954-b5ee-e3391023fca4","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.756Z","lastModified":"2026-12-24T19:52:55.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f571de4-349c-4954-b5ee-e3391023fca4"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2f571de4-349c-4954-b5ee-e3391023fca4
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"007b353d-637c-439b-b7d2-b02aa24c8fa3","externalId":"sp5mcwx5a72ix-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.381Z","lastModified":"2026-12-24T19:53:02.381Z","location":"http://127.0.0.1:38545/scim/v2/Users/007b353d-637c-439b-b7d2-b02aa24c8fa3"},"userName":"sp5mcwx5a72ix-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/007b353d-637c-439b-b7d2-b02aa24c8fa3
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6a2dcc1-52c9-4459-b9ed-de126f83896d","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.203Z","lastModified":"2026-12-24T19:52:45.203Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6a2dcc1-52c9-4459-b9ed-de126f83896d"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e6a2dcc1-52c9-4459-b9ed-de126f83896d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6a2dcc1-52c9-4459-b9ed-de126f83896d","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.203Z","lastModified":"2026-12-24T19:52:45.203Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6a2dcc1-52c9-4459-b9ed-de126f83896d"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e6a2dcc1-52c9-4459-b9ed-de126f83896d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6a2dcc1-52c9-4459-b9ed-de126f83896d","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.203Z","lastModified":"2026-12-24T19:52:45.222Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6a2dcc1-52c9-4459-b9ed-de126f83896d"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e6a2dcc1-52c9-4459-b9ed-de126f83896d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6a2dcc1-52c9-4459-b9ed-de126f83896d","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.203Z","lastModified":"2026-12-24T19:52:45.222Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6a2dcc1-52c9-4459-b9ed-de126f83896d"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc1a4489-5909-44d6-bafa-50ba2f53700a","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.010Z","lastModified":"2026-12-24T19:52:45.010Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc1a4489-5909-44d6-bafa-50ba2f53700a"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/cc1a4489-5909-44d6-bafa-50ba2f53700a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc1a4489-5909-44d6-bafa-50ba2f53700a","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.010Z","lastModified":"2026-12-24T19:52:45.010Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc1a4489-5909-44d6-bafa-50ba2f53700a"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/cc1a4489-5909-44d6-bafa-50ba2f53700a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc1a4489-5909-44d6-bafa-50ba2f53700a","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.010Z","lastModified":"2026-12-24T19:52:45.028Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc1a4489-5909-44d6-bafa-50ba2f53700a"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/cc1a4489-5909-44d6-bafa-50ba2f53700a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc1a4489-5909-44d6-bafa-50ba2f53700a","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.010Z","lastModified":"2026-12-24T19:52:45.028Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc1a4489-5909-44d6-bafa-50ba2f53700a"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1cda3d0a-ca39-4d70-9127-1e9df386a255","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.287Z","lastModified":"2026-12-24T19:52:45.287Z","location":"http://127.0.0.1:38545/scim/v2/Users/1cda3d0a-ca39-4d70-9127-1e9df386a255"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1cda3d0a-ca39-4d70-9127-1e9df386a255
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1cda3d0a-ca39-4d70-9127-1e9df386a255","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.287Z","lastModified":"2026-12-24T19:52:45.287Z","location":"http://127.0.0.1:38545/scim/v2/Users/1cda3d0a-ca39-4d70-9127-1e9df386a255"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1cda3d0a-ca39-4d70-9127-1e9df386a255
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1cda3d0a-ca39-4d70-9127-1e9df386a255","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.287Z","lastModified":"2026-12-24T19:52:45.328Z","location":"http://127.0.0.1:38545/scim/v2/Users/1cda3d0a-ca39-4d70-9127-1e9df386a255"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/1cda3d0a-ca39-4d70-9127-1e9df386a255
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1cda3d0a-ca39-4d70-9127-1e9df386a255","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.287Z","lastModified":"2026-12-24T19:52:45.328Z","location":"http://127.0.0.1:38545/scim/v2/Users/1cda3d0a-ca39-4d70-9127-1e9df386a255"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4176a69-f386-4f7c-9f76-d5f516dc4fd7","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.357Z","lastModified":"2026-12-24T19:52:45.357Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4176a69-f386-4f7c-9f76-d5f516dc4fd7"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f4176a69-f386-4f7c-9f76-d5f516dc4fd7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4176a69-f386-4f7c-9f76-d5f516dc4fd7","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.357Z","lastModified":"2026-12-24T19:52:45.357Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4176a69-f386-4f7c-9f76-d5f516dc4fd7"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f4176a69-f386-4f7c-9f76-d5f516dc4fd7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4176a69-f386-4f7c-9f76-d5f516dc4fd7","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.357Z","lastModified":"2026-12-24T19:52:45.366Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4176a69-f386-4f7c-9f76-d5f516dc4fd7"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f4176a69-f386-4f7c-9f76-d5f516dc4fd7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4176a69-f386-4f7c-9f76-d5f516dc4fd7","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.357Z","lastModified":"2026-12-24T19:52:45.366Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4176a69-f386-4f7c-9f76-d5f516dc4fd7"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"},{"value":"sp5mcwxvxudim-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
