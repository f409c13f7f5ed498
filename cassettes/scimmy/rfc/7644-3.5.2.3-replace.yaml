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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebf35a63-5a75-403f-8e72-5247cd0d5346","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.014Z","lastModified":"2026-12-20T06:34:46.014Z","location":"http://127.0.0.1:38319/scim/v2/Users/ebf35a63-5a75-403f-8e72-5247cd0d5346"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ebf35a63-5a75-403f-8e72-5247cd0d5346
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebf35a63-5a75-403f-8e72-5247cd0d5346","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.014Z","lastModified":"2026-12-20T06:34:46.014Z","location":"http://127.0.0.1:38319/scim/v2/Users/ebf35a63-5a75-403f-8e72-5247cd0d5346"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ebf35a63-5a75-403f-8e72-5247cd0d5346
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebf35a63-5a75-403f-8e72-5247cd0d5346","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.014Z","lastModified":"2026-12-20T06:34:46.205Z","location":"http://127.0.0.1:38319/scim/v2/Users/ebf35a63-5a75-403f-8e72-5247cd0d5346"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ebf35a63-5a75-403f-8e72-5247cd0d5346
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebf35a63-5a75-403f-8e72-5247cd0d5346","externalId":"sp5mcwxs9pukg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.014Z","lastModified":"2026-12-20T06:34:46.205Z","location":"http://127.0.0.1:38319/scim/v2/Users/ebf35a63-5a75-403f-8e72-5247cd0d5346"},"userName":"sp5mcwxs9pukg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcf109c4-f5e6-402e-9be2-13a805a4756b","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.322Z","lastModified":"2026-12-20T06:34:45.322Z","location":"http://127.0.0.1:38319/scim/v2/Users/fcf109c4-f5e6-402e-9be2-13a805a4756b"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/fcf109c4-f5e6-402e-9be2-13a805a4756b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcf109c4-f5e6-402e-9be2-13a805a4756b","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.322Z","lastModified":"2026-12-20T06:34:45.322Z","location":"http://127.0.0.1:38319/scim/v2/Users/fcf109c4-f5e6-402e-9be2-13a805a4756b"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/fcf109c4-f5e6-402e-9be2-13a805a4756b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcf109c4-f5e6-402e-9be2-13a805a4756b","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.322Z","lastModified":"2026-12-20T06:34:46.097Z","location":"http://127.0.0.1:38319/scim/v2/Users/fcf109c4-f5e6-402e-9be2-13a805a4756b"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/fcf109c4-f5e6-402e-9be2-13a805a4756b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcf109c4-f5e6-402e-9be2-13a805a4756b","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.322Z","lastModified":"2026-12-20T06:34:46.097Z","location":"http://127.0.0.1:38319/scim/v2/Users/fcf109c4-f5e6-402e-9be2-13a805a4756b"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41e50c26-5221-4740-9bc7-a1b30ea41322","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.990Z","lastModified":"2026-12-20T06:34:45.990Z","location":"http://127.0.0.1:38319/scim/v2/Users/41e50c26-5221-4740-9bc7-a1b30ea41322"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/41e50c26-5221-4740-9bc7-a1b30ea41322
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41e50c26-5221-4740-9bc7-a1b30ea41322","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.990Z","lastModified":"2026-12-20T06:34:45.990Z","location":"http://127.0.0.1:38319/scim/v2/Users/41e50c26-5221-4740-9bc7-a1b30ea41322"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/41e50c26-5221-4740-9bc7-a1b30ea41322
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41e50c26-5221-4740-9bc7-a1b30ea41322","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.990Z","lastModified":"2026-12-20T06:34:46.065Z","location":"http://127.0.0.1:38319/scim/v2/Users/41e50c26-5221-4740-9bc7-a1b30ea41322"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/41e50c26-5221-4740-9bc7-a1b30ea41322
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41e50c26-5221-4740-9bc7-a1b30ea41322","externalId":"sp5mcwxa0nod9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.990Z","lastModified":"2026-12-20T06:34:46.065Z","location":"http://127.0.0.1:38319/scim/v2/Users/41e50c26-5221-4740-9bc7-a1b30ea41322"},"userName":"sp5mcwxa0nod9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1208bb5-ce77-4091-bac7-4aea23ff8ae2","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.321Z","lastModified":"2026-12-20T06:34:45.321Z","location":"http://127.0.0.1:38319/scim/v2/Users/e1208bb5-ce77-4091-bac7-4aea23ff8ae2"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e1208bb5-ce77-4091-bac7-4aea23ff8ae2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1208bb5-ce77-4091-bac7-4aea23ff8ae2","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.321Z","lastModified":"2026-12-20T06:34:45.321Z","location":"http://127.0.0.1:38319/scim/v2/Users/e1208bb5-ce77-4091-bac7-4aea23ff8ae2"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e1208bb5-ce77-4091-bac7-4aea23ff8ae2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1208bb5-ce77-4091-bac7-4aea23ff8ae2","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.321Z","lastModified":"2026-12-20T06:34:46.092Z","location":"http://127.0.0.1:38319/scim/v2/Users/e1208bb5-ce77-4091-bac7-4aea23ff8ae2"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/e1208bb5-ce77-4091-bac7-4aea23ff8ae2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1208bb5-ce77-4091-bac7-4aea23ff8ae2","externalId":"sp5mcwxt1dt9y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.321Z","lastModified":"2026-12-20T06:34:46.092Z","location":"http://127.0.0.1:38319/scim/v2/Users/e1208bb5-ce77-4091-bac7-4aea23ff8ae2"},"userName":"sp5mcwxt1dt9y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fdcf50-c313-434d-baf9-1d80cf2f4c6a","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.871Z","lastModified":"2026-12-20T06:34:45.871Z","location":"http://127.0.0.1:38319/scim/v2/Users/32fdcf50-c313-434d-baf9-1d80cf2f4c6a"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/32fdcf50-c313-434d-baf9-1d80cf2f4c6a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fdcf50-c313-434d-baf9-1d80cf2f4c6a","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.871Z","lastModified":"2026-12-20T06:34:45.871Z","location":"http://127.0.0.1:38319/scim/v2/Users/32fdcf50-c313-434d-baf9-1d80cf2f4c6a"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/32fdcf50-c313-434d-baf9-1d80cf2f4c6a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fdcf50-c313-434d-baf9-1d80cf2f4c6a","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.871Z","lastModified":"2026-12-20T06:34:46.022Z","location":"http://127.0.0.1:38319/scim/v2/Users/32fdcf50-c313-434d-baf9-1d80cf2f4c6a"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/32fdcf50-c313-434d-baf9-1d80cf2f4c6a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fdcf50-c313-434d-baf9-1d80cf2f4c6a","externalId":"sp5mcwx4r2qes-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.871Z","lastModified":"2026-12-20T06:34:46.022Z","location":"http://127.0.0.1:38319/scim/v2/Users/32fdcf50-c313-434d-baf9-1d80cf2f4c6a"},"userName":"sp5mcwx4r2qes-ada@example.com","name":{"familyName":"king","givenName":"augusta","middleName":"byron"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"632fdec4-b0e8-4da0-a1b3-70f8851e10c5","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.989Z","lastModified":"2026-12-20T06:34:45.989Z","location":"http://127.0.0.1:38319/scim/v2/Users/632fdec4-b0e8-4da0-a1b3-70f8851e10c5"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/632fdec4-b0e8-4da0-a1b3-70f8851e10c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"632fdec4-b0e8-4da0-a1b3-70f8851e10c5","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.989Z","lastModified":"2026-12-20T06:34:45.989Z","location":"http://127.0.0.1:38319/scim/v2/Users/632fdec4-b0e8-4da0-a1b3-70f8851e10c5"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/632fdec4-b0e8-4da0-a1b3-70f8851e10c5
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"632fdec4-b0e8-4da0-a1b3-70f8851e10c5","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.989Z","lastModified":"2026-12-20T06:34:46.061Z","location":"http://127.0.0.1:38319/scim/v2/Users/632fdec4-b0e8-4da0-a1b3-70f8851e10c5"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/632fdec4-b0e8-4da0-a1b3-70f8851e10c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"632fdec4-b0e8-4da0-a1b3-70f8851e10c5","externalId":"sp5mcwx4v0o73-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.989Z","lastModified":"2026-12-20T06:34:46.061Z","location":"http://127.0.0.1:38319/scim/v2/Users/632fdec4-b0e8-4da0-a1b3-70f8851e10c5"},"userName":"sp5mcwx4v0o73-ada@example.com","name":{"familyName":"lovelace"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2d729a58-d22d-4e8d-817b-86f50b40e01f","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.080Z","lastModified":"2026-12-20T06:34:42.080Z","location":"http://127.0.0.1:38319/scim/v2/Users/2d729a58-d22d-4e8d-817b-86f50b40e01f"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/2d729a58-d22d-4e8d-817b-86f50b40e01f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2d729a58-d22d-4e8d-817b-86f50b40e01f","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.080Z","lastModified":"2026-12-20T06:34:42.080Z","location":"http://127.0.0.1:38319/scim/v2/Users/2d729a58-d22d-4e8d-817b-86f50b40e01f"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/2d729a58-d22d-4e8d-817b-86f50b40e01f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2d729a58-d22d-4e8d-817b-86f50b40e01f","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.080Z","lastModified":"2026-12-20T06:34:42.235Z","location":"http://127.0.0.1:38319/scim/v2/Users/2d729a58-d22d-4e8d-817b-86f50b40e01f"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/2d729a58-d22d-4e8d-817b-86f50b40e01f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2d729a58-d22d-4e8d-817b-86f50b40e01f","externalId":"sp5mcwxck2d6z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.080Z","lastModified":"2026-12-20T06:34:42.235Z","location":"http://127.0.0.1:38319/scim/v2/Users/2d729a58-d22d-4e8d-817b-86f50b40e01f"},"userName":"sp5mcwxck2d6z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7146d913-4544-4f06-898c-05fbc5bf89ac","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.005Z","lastModified":"2026-12-20T06:34:46.005Z","location":"http://127.0.0.1:38319/scim/v2/Users/7146d913-4544-4f06-898c-05fbc5bf89ac"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7146d913-4544-4f06-898c-05fbc5bf89ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7146d913-4544-4f06-898c-05fbc5bf89ac","externalId":"sp5mcwxa7jif1-old","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.005Z","lastModified":"2026-12-20T06:34:46.005Z","location":"http://127.0.0.1:38319/scim/v2/Users/7146d913-4544-4f06-898c-05fbc5bf89ac"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7146d913-4544-4f06-898c-05fbc5bf89ac
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7146d913-4544-4f06-898c-05fbc5bf89ac","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.005Z","lastModified":"2026-12-20T06:34:46.200Z","location":"http://127.0.0.1:38319/scim/v2/Users/7146d913-4544-4f06-898c-05fbc5bf89ac"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7146d913-4544-4f06-898c-05fbc5bf89ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7146d913-4544-4f06-898c-05fbc5bf89ac","externalId":"sp5mcwxa7jif1-New","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.005Z","lastModified":"2026-12-20T06:34:46.200Z","location":"http://127.0.0.1:38319/scim/v2/Users/7146d913-4544-4f06-898c-05fbc5bf89ac"},"userName":"sp5mcwxa7jif1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b959a581-2bda-4540-b0fe-4557367fd6c7","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.994Z","lastModified":"2026-12-20T06:34:45.994Z","location":"http://127.0.0.1:38319/scim/v2/Users/b959a581-2bda-4540-b0fe-4557367fd6c7"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/b959a581-2bda-4540-b0fe-4557367fd6c7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b959a581-2bda-4540-b0fe-4557367fd6c7","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.994Z","lastModified":"2026-12-20T06:34:45.994Z","location":"http://127.0.0.1:38319/scim/v2/Users/b959a581-2bda-4540-b0fe-4557367fd6c7"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/b959a581-2bda-4540-b0fe-4557367fd6c7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b959a581-2bda-4540-b0fe-4557367fd6c7","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.994Z","lastModified":"2026-12-20T06:34:46.277Z","location":"http://127.0.0.1:38319/scim/v2/Users/b959a581-2bda-4540-b0fe-4557367fd6c7"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/b959a581-2bda-4540-b0fe-4557367fd6c7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b959a581-2bda-4540-b0fe-4557367fd6c7","externalId":"sp5mcwxqv3oso-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.994Z","lastModified":"2026-12-20T06:34:46.277Z","location":"http://127.0.0.1:38319/scim/v2/Users/b959a581-2bda-4540-b0fe-4557367fd6c7"},"userName":"sp5mcwxqv3oso-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f8dc225-5053-4d68-9d4d-940d41698d1c","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.992Z","lastModified":"2026-12-20T06:34:45.992Z","location":"http://127.0.0.1:38319/scim/v2/Users/9f8dc225-5053-4d68-9d4d-940d41698d1c"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9f8dc225-5053-4d68-9d4d-940d41698d1c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f8dc225-5053-4d68-9d4d-940d41698d1c","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.992Z","lastModified":"2026-12-20T06:34:45.992Z","location":"http://127.0.0.1:38319/scim/v2/Users/9f8dc225-5053-4d68-9d4d-940d41698d1c"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9f8dc225-5053-4d68-9d4d-940d41698d1c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f8dc225-5053-4d68-9d4d-940d41698d1c","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.992Z","lastModified":"2026-12-20T06:34:46.072Z","location":"http://127.0.0.1:38319/scim/v2/Users/9f8dc225-5053-4d68-9d4d-940d41698d1c"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9f8dc225-5053-4d68-9d4d-940d41698d1c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f8dc225-5053-4d68-9d4d-940d41698d1c","externalId":"sp5mcwxvoitk6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.992Z","lastModified":"2026-12-20T06:34:46.072Z","location":"http://127.0.0.1:38319/scim/v2/Users/9f8dc225-5053-4d68-9d4d-940d41698d1c"},"userName":"sp5mcwxvoitk6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f928aa90-8939-4238-889a-b6e64bb7e682","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.998Z","lastModified":"2026-12-20T06:34:45.998Z","location":"http://127.0.0.1:38319/scim/v2/Users/f928aa90-8939-4238-889a-b6e64bb7e682"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/f928aa90-8939-4238-889a-b6e64bb7e682
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f928aa90-8939-4238-889a-b6e64bb7e682","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.998Z","lastModified":"2026-12-20T06:34:45.998Z","location":"http://127.0.0.1:38319/scim/v2/Users/f928aa90-8939-4238-889a-b6e64bb7e682"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/f928aa90-8939-4238-889a-b6e64bb7e682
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
    url: http://127.0.0.1:38319/scim/v2/Users/f928aa90-8939-4238-889a-b6e64bb7e682
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f928aa90-8939-4238-889a-b6e64bb7e682","externalId":"sp5mcwx9uagkw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.998Z","lastModified":"2026-12-20T06:34:45.998Z","location":"http://127.0.0.1:38319/scim/v2/Users/f928aa90-8939-4238-889a-b6e64bb7e682"},"userName":"sp5mcwx9uagkw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9886dcbf-1eca-4bb9-bd00-fae539d50ecf","externalId":"sp5mcwx5a72ix-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.594Z","lastModified":"2026-12-20T06:34:47.594Z","location":"http://127.0.0.1:38319/scim/v2/Users/9886dcbf-1eca-4bb9-bd00-fae539d50ecf"},"userName":"sp5mcwx5a72ix-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9886dcbf-1eca-4bb9-bd00-fae539d50ecf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9886dcbf-1eca-4bb9-bd00-fae539d50ecf","externalId":"sp5mcwx5a72ix-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.594Z","lastModified":"2026-12-20T06:34:47.594Z","location":"http://127.0.0.1:38319/scim/v2/Users/9886dcbf-1eca-4bb9-bd00-fae539d50ecf"},"userName":"sp5mcwx5a72ix-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9886dcbf-1eca-4bb9-bd00-fae539d50ecf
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5eb3aeb4-503a-4803-ba08-236a1e790a00","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.013Z","lastModified":"2026-12-20T06:34:46.013Z","location":"http://127.0.0.1:38319/scim/v2/Users/5eb3aeb4-503a-4803-ba08-236a1e790a00"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5eb3aeb4-503a-4803-ba08-236a1e790a00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5eb3aeb4-503a-4803-ba08-236a1e790a00","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.013Z","lastModified":"2026-12-20T06:34:46.013Z","location":"http://127.0.0.1:38319/scim/v2/Users/5eb3aeb4-503a-4803-ba08-236a1e790a00"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5eb3aeb4-503a-4803-ba08-236a1e790a00
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5eb3aeb4-503a-4803-ba08-236a1e790a00","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.013Z","lastModified":"2026-12-20T06:34:46.272Z","location":"http://127.0.0.1:38319/scim/v2/Users/5eb3aeb4-503a-4803-ba08-236a1e790a00"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5eb3aeb4-503a-4803-ba08-236a1e790a00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5eb3aeb4-503a-4803-ba08-236a1e790a00","externalId":"sp5mcwxwlf0kk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.013Z","lastModified":"2026-12-20T06:34:46.272Z","location":"http://127.0.0.1:38319/scim/v2/Users/5eb3aeb4-503a-4803-ba08-236a1e790a00"},"userName":"sp5mcwxwlf0kk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c6fa3e9-842f-4bc4-95c1-afb8da7f529e","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.382Z","lastModified":"2026-12-20T06:34:45.382Z","location":"http://127.0.0.1:38319/scim/v2/Users/8c6fa3e9-842f-4bc4-95c1-afb8da7f529e"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/8c6fa3e9-842f-4bc4-95c1-afb8da7f529e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c6fa3e9-842f-4bc4-95c1-afb8da7f529e","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.382Z","lastModified":"2026-12-20T06:34:45.382Z","location":"http://127.0.0.1:38319/scim/v2/Users/8c6fa3e9-842f-4bc4-95c1-afb8da7f529e"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/8c6fa3e9-842f-4bc4-95c1-afb8da7f529e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c6fa3e9-842f-4bc4-95c1-afb8da7f529e","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.382Z","lastModified":"2026-12-20T06:34:46.082Z","location":"http://127.0.0.1:38319/scim/v2/Users/8c6fa3e9-842f-4bc4-95c1-afb8da7f529e"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/8c6fa3e9-842f-4bc4-95c1-afb8da7f529e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c6fa3e9-842f-4bc4-95c1-afb8da7f529e","externalId":"sp5mcwxc2tppg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.382Z","lastModified":"2026-12-20T06:34:46.082Z","location":"http://127.0.0.1:38319/scim/v2/Users/8c6fa3e9-842f-4bc4-95c1-afb8da7f529e"},"userName":"sp5mcwxc2tppg-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60e32503-3e01-4ae6-85ab-181cb3694087","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.998Z","lastModified":"2026-12-20T06:34:45.998Z","location":"http://127.0.0.1:38319/scim/v2/Users/60e32503-3e01-4ae6-85ab-181cb3694087"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/60e32503-3e01-4ae6-85ab-181cb3694087
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60e32503-3e01-4ae6-85ab-181cb3694087","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.998Z","lastModified":"2026-12-20T06:34:45.998Z","location":"http://127.0.0.1:38319/scim/v2/Users/60e32503-3e01-4ae6-85ab-181cb3694087"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/60e32503-3e01-4ae6-85ab-181cb3694087
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60e32503-3e01-4ae6-85ab-181cb3694087","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.998Z","lastModified":"2026-12-20T06:34:46.100Z","location":"http://127.0.0.1:38319/scim/v2/Users/60e32503-3e01-4ae6-85ab-181cb3694087"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/60e32503-3e01-4ae6-85ab-181cb3694087
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60e32503-3e01-4ae6-85ab-181cb3694087","externalId":"sp5mcwx4f5x4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.998Z","lastModified":"2026-12-20T06:34:46.100Z","location":"http://127.0.0.1:38319/scim/v2/Users/60e32503-3e01-4ae6-85ab-181cb3694087"},"userName":"sp5mcwx4f5x4c-ada@example.com","name":{"familyName":"king","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0621ea7-2059-4d40-8973-2df20cce60e8","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.001Z","lastModified":"2026-12-20T06:34:46.001Z","location":"http://127.0.0.1:38319/scim/v2/Users/c0621ea7-2059-4d40-8973-2df20cce60e8"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c0621ea7-2059-4d40-8973-2df20cce60e8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0621ea7-2059-4d40-8973-2df20cce60e8","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.001Z","lastModified":"2026-12-20T06:34:46.001Z","location":"http://127.0.0.1:38319/scim/v2/Users/c0621ea7-2059-4d40-8973-2df20cce60e8"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c0621ea7-2059-4d40-8973-2df20cce60e8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0621ea7-2059-4d40-8973-2df20cce60e8","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.001Z","lastModified":"2026-12-20T06:34:46.121Z","location":"http://127.0.0.1:38319/scim/v2/Users/c0621ea7-2059-4d40-8973-2df20cce60e8"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c0621ea7-2059-4d40-8973-2df20cce60e8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0621ea7-2059-4d40-8973-2df20cce60e8","externalId":"sp5mcwxvxudim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.001Z","lastModified":"2026-12-20T06:34:46.121Z","location":"http://127.0.0.1:38319/scim/v2/Users/c0621ea7-2059-4d40-8973-2df20cce60e8"},"userName":"sp5mcwxvxudim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxudim","active":true,"emails":[{"value":"sp5mcwxvxudim-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-home@example.com","type":"home"},{"value":"sp5mcwxvxudim-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxvxudim-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
