---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbj1et4","emails":[{"primary":true,"type":"work","value":"sp5mcwxbj1et4-ada.mail@example.com"}],"externalId":"sp5mcwxbj1et4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbj1et4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.distinct-values
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25637199-b402-404e-b4bb-b563b9045d62","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.793Z","lastModified":"2026-12-24T19:52:59.793Z","location":"http://127.0.0.1:38545/scim/v2/Users/25637199-b402-404e-b4bb-b563b9045d62"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbj1et4","emails":[{"primary":true,"type":"work","value":"sp5mcwxbj1et4-ada.mail@example.com"},{"type":"work","value":"sp5mcwxbj1et4-ada.mail@example.com"}],"externalId":"sp5mcwxbj1et4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbj1et4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.distinct-values
    url: http://127.0.0.1:38545/scim/v2/Users/25637199-b402-404e-b4bb-b563b9045d62
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25637199-b402-404e-b4bb-b563b9045d62","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.793Z","lastModified":"2026-12-24T19:52:59.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/25637199-b402-404e-b4bb-b563b9045d62"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work"}]}'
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
      - rfc.response.distinct-values
    url: http://127.0.0.1:38545/scim/v2/Users/25637199-b402-404e-b4bb-b563b9045d62
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25637199-b402-404e-b4bb-b563b9045d62","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.793Z","lastModified":"2026-12-24T19:52:59.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/25637199-b402-404e-b4bb-b563b9045d62"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ada.mail@example.com"}],"externalId":"sp5mcwxnhs82v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d893421-31e0-48ad-a646-7f475911f28b","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.407Z","lastModified":"2026-12-24T19:52:56.407Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d893421-31e0-48ad-a646-7f475911f28b"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ada.mail@example.com"},{"primary":true,"type":"home","value":"sp5mcwxnhs82v-ada2@example.com"}],"externalId":"sp5mcwxnhs82v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:38545/scim/v2/Users/0d893421-31e0-48ad-a646-7f475911f28b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d893421-31e0-48ad-a646-7f475911f28b","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.407Z","lastModified":"2026-12-24T19:52:56.420Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d893421-31e0-48ad-a646-7f475911f28b"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ada2@example.com","type":"home","primary":true}]}'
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
      - rfc.response.single-primary
    url: http://127.0.0.1:38545/scim/v2/Users/0d893421-31e0-48ad-a646-7f475911f28b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d893421-31e0-48ad-a646-7f475911f28b","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.407Z","lastModified":"2026-12-24T19:52:56.420Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d893421-31e0-48ad-a646-7f475911f28b"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ada2@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ben.mail@example.com"},{"primary":true,"type":"home","value":"sp5mcwxnhs82v-ben2@example.com"}],"externalId":"sp5mcwxnhs82v-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ede24f5-8000-406b-85f8-87ae2bbb5882","externalId":"sp5mcwxnhs82v-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.436Z","lastModified":"2026-12-24T19:52:56.436Z","location":"http://127.0.0.1:38545/scim/v2/Users/1ede24f5-8000-406b-85f8-87ae2bbb5882"},"userName":"sp5mcwxnhs82v-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ben.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ben2@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3tg6d0","emails":[{"type":"home","value":"sp5mcwx3tg6d0-home@example.com"},{"primary":true,"type":"work","value":"sp5mcwx3tg6d0-ada.mail@example.com"}],"externalId":"sp5mcwx3tg6d0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3tg6d0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03a6bcfc-abbf-4727-bded-f16b58c6a411","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.632Z","lastModified":"2026-12-24T19:52:42.632Z","location":"http://127.0.0.1:38545/scim/v2/Users/03a6bcfc-abbf-4727-bded-f16b58c6a411"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3tg6d0","active":true,"emails":[{"value":"sp5mcwx3tg6d0-home@example.com","type":"home"},{"value":"sp5mcwx3tg6d0-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.value.primary
    url: http://127.0.0.1:38545/scim/v2/Users/03a6bcfc-abbf-4727-bded-f16b58c6a411
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03a6bcfc-abbf-4727-bded-f16b58c6a411","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.632Z","lastModified":"2026-12-24T19:52:42.632Z","location":"http://127.0.0.1:38545/scim/v2/Users/03a6bcfc-abbf-4727-bded-f16b58c6a411"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3tg6d0","active":true,"emails":[{"value":"sp5mcwx3tg6d0-home@example.com","type":"home"},{"value":"sp5mcwx3tg6d0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3694qb","emails":[{"primary":true,"type":"work","value":"sp5mcwx3694qb-ada.mail@example.com"},{"type":"home","value":"sp5mcwx3694qb-home@example.com"}],"externalId":"sp5mcwx3694qb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3694qb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary-moves
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4db89f4-e221-49e6-a186-0eb067a7790c","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.725Z","lastModified":"2026-12-24T19:52:40.725Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4db89f4-e221-49e6-a186-0eb067a7790c"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx3694qb-home@example.com","type":"home"}]}'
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
      - rfc.value.primary-moves
    url: http://127.0.0.1:38545/scim/v2/Users/e4db89f4-e221-49e6-a186-0eb067a7790c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4db89f4-e221-49e6-a186-0eb067a7790c","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.725Z","lastModified":"2026-12-24T19:52:40.725Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4db89f4-e221-49e6-a186-0eb067a7790c"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx3694qb-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3694qb","emails":[{"primary":false,"type":"work","value":"sp5mcwx3694qb-ada.mail@example.com"},{"primary":true,"type":"home","value":"sp5mcwx3694qb-home@example.com"}],"externalId":"sp5mcwx3694qb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3694qb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary-moves
    url: http://127.0.0.1:38545/scim/v2/Users/e4db89f4-e221-49e6-a186-0eb067a7790c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4db89f4-e221-49e6-a186-0eb067a7790c","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.725Z","lastModified":"2026-12-24T19:52:40.737Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4db89f4-e221-49e6-a186-0eb067a7790c"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada.mail@example.com","type":"work","primary":false},{"value":"sp5mcwx3694qb-home@example.com","type":"home","primary":true}]}'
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
      - rfc.value.primary-moves
    url: http://127.0.0.1:38545/scim/v2/Users/e4db89f4-e221-49e6-a186-0eb067a7790c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4db89f4-e221-49e6-a186-0eb067a7790c","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.725Z","lastModified":"2026-12-24T19:52:40.737Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4db89f4-e221-49e6-a186-0eb067a7790c"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada.mail@example.com","type":"work","primary":false},{"value":"sp5mcwx3694qb-home@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1df11h","emails":[{"primary":true,"type":"work","value":"sp5mcwx1df11h-ada.mail@example.com"},{"type":"work","value":"sp5mcwx1df11h-lab@example.com"}],"externalId":"sp5mcwx1df11h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1df11h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.two-of-one-type
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d60835d4-906e-4f87-a524-1cc869c4f7a3","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.650Z","lastModified":"2026-12-24T19:52:42.650Z","location":"http://127.0.0.1:38545/scim/v2/Users/d60835d4-906e-4f87-a524-1cc869c4f7a3"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1df11h","active":true,"emails":[{"value":"sp5mcwx1df11h-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx1df11h-lab@example.com","type":"work"}]}'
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
      - rfc.value.two-of-one-type
    url: http://127.0.0.1:38545/scim/v2/Users/d60835d4-906e-4f87-a524-1cc869c4f7a3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d60835d4-906e-4f87-a524-1cc869c4f7a3","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.650Z","lastModified":"2026-12-24T19:52:42.650Z","location":"http://127.0.0.1:38545/scim/v2/Users/d60835d4-906e-4f87-a524-1cc869c4f7a3"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1df11h","active":true,"emails":[{"value":"sp5mcwx1df11h-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx1df11h-lab@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4if4gv","emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}],"externalId":"sp5mcwx4if4gv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4if4gv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.without-type
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0a4a8df-80a7-4735-8a72-20d480d76eda","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.664Z","lastModified":"2026-12-24T19:52:42.664Z","location":"http://127.0.0.1:38545/scim/v2/Users/c0a4a8df-80a7-4735-8a72-20d480d76eda"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4if4gv","active":true,"emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}]}'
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
      - rfc.value.without-type
    url: http://127.0.0.1:38545/scim/v2/Users/c0a4a8df-80a7-4735-8a72-20d480d76eda
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0a4a8df-80a7-4735-8a72-20d480d76eda","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.664Z","lastModified":"2026-12-24T19:52:42.664Z","location":"http://127.0.0.1:38545/scim/v2/Users/c0a4a8df-80a7-4735-8a72-20d480d76eda"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4if4gv","active":true,"emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
