---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ada.mail@example.com"}],"externalId":"sp5mcwxkb8m8a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.boolean
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef6b1c43-e180-4268-9b77-53032dc8206d","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.653Z","lastModified":"2026-12-24T19:52:53.653Z","location":"http://127.0.0.1:38545/scim/v2/Users/ef6b1c43-e180-4268-9b77-53032dc8206d"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ben Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ben.mail@example.com"}],"externalId":"sp5mcwxkb8m8a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.boolean
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"763217bd-4471-488d-9e6c-794ca852588e","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.663Z","lastModified":"2026-12-24T19:52:53.663Z","location":"http://127.0.0.1:38545/scim/v2/Users/763217bd-4471-488d-9e6c-794ca852588e"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:38545/scim/v2/Users/763217bd-4471-488d-9e6c-794ca852588e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"763217bd-4471-488d-9e6c-794ca852588e","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.663Z","lastModified":"2026-12-24T19:52:53.663Z","location":"http://127.0.0.1:38545/scim/v2/Users/763217bd-4471-488d-9e6c-794ca852588e"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20true
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef6b1c43-e180-4268-9b77-53032dc8206d","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.653Z","lastModified":"2026-12-24T19:52:53.653Z","location":"http://127.0.0.1:38545/scim/v2/Users/ef6b1c43-e180-4268-9b77-53032dc8206d"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20false
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"763217bd-4471-488d-9e6c-794ca852588e","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.663Z","lastModified":"2026-12-24T19:52:53.663Z","location":"http://127.0.0.1:38545/scim/v2/Users/763217bd-4471-488d-9e6c-794ca852588e"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ada.mail@example.com"}],"externalId":"sp5mcwx85wqv5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.co
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3dc84fc3-0896-4823-9894-94945ca0da11","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.553Z","lastModified":"2026-12-24T19:52:53.553Z","location":"http://127.0.0.1:38545/scim/v2/Users/3dc84fc3-0896-4823-9894-94945ca0da11"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ben.mail@example.com"}],"externalId":"sp5mcwx85wqv5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.co
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f9d80b02-8d94-4ce7-805e-34edf3e72f5e","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.559Z","lastModified":"2026-12-24T19:52:53.559Z","location":"http://127.0.0.1:38545/scim/v2/Users/f9d80b02-8d94-4ce7-805e-34edf3e72f5e"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.co
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20co%20%22ben-sp5mcwx85wqv5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f9d80b02-8d94-4ce7-805e-34edf3e72f5e","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.559Z","lastModified":"2026-12-24T19:52:53.559Z","location":"http://127.0.0.1:38545/scim/v2/Users/f9d80b02-8d94-4ce7-805e-34edf3e72f5e"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.co
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20co%20%22sp5mcwx85wqv5-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3dc84fc3-0896-4823-9894-94945ca0da11","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.553Z","lastModified":"2026-12-24T19:52:53.553Z","location":"http://127.0.0.1:38545/scim/v2/Users/3dc84fc3-0896-4823-9894-94945ca0da11"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f9d80b02-8d94-4ce7-805e-34edf3e72f5e","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.559Z","lastModified":"2026-12-24T19:52:53.559Z","location":"http://127.0.0.1:38545/scim/v2/Users/f9d80b02-8d94-4ce7-805e-34edf3e72f5e"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ada.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4227829-eb11-4a49-a240-1a8808854904","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.185Z","lastModified":"2026-12-24T19:52:50.185Z","location":"http://127.0.0.1:38545/scim/v2/Users/d4227829-eb11-4a49-a240-1a8808854904"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ben.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df43cbeb-bb5a-4953-b01f-6aeae5d6c119","externalId":"sp5mcwxm0thjh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.216Z","lastModified":"2026-12-24T19:52:50.216Z","location":"http://127.0.0.1:38545/scim/v2/Users/df43cbeb-bb5a-4953-b01f-6aeae5d6c119"},"userName":"sp5mcwxm0thjh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ada.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:38545/scim/v2/Users/d4227829-eb11-4a49-a240-1a8808854904
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4227829-eb11-4a49-a240-1a8808854904","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.185Z","lastModified":"2026-12-24T19:52:50.260Z","location":"http://127.0.0.1:38545/scim/v2/Users/d4227829-eb11-4a49-a240-1a8808854904"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxm0thjh%22%20and%20meta.lastModified%20gt%20%222026-12-24T19%3A52%3A50.216Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4227829-eb11-4a49-a240-1a8808854904","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.185Z","lastModified":"2026-12-24T19:52:50.260Z","location":"http://127.0.0.1:38545/scim/v2/Users/d4227829-eb11-4a49-a240-1a8808854904"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxm0thjh%22%20and%20meta.created%20lt%20%222026-12-24T19%3A52%3A50.216Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4227829-eb11-4a49-a240-1a8808854904","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.185Z","lastModified":"2026-12-24T19:52:50.260Z","location":"http://127.0.0.1:38545/scim/v2/Users/d4227829-eb11-4a49-a240-1a8808854904"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada Quill sp5mcwxbjthuv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbjthuv-ada.mail@example.com"}],"externalId":"sp5mcwxbjthuv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbjthuv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1512a5be-3e86-444f-9724-f9daa8f30e2e","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.312Z","lastModified":"2026-12-24T19:52:52.312Z","location":"http://127.0.0.1:38545/scim/v2/Users/1512a5be-3e86-444f-9724-f9daa8f30e2e"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbjthuv-ada%40example.com%22%20and%20not%20%28userName%20eq%20%22sp5mcwxbjthuv%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1512a5be-3e86-444f-9724-f9daa8f30e2e","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.312Z","lastModified":"2026-12-24T19:52:52.312Z","location":"http://127.0.0.1:38545/scim/v2/Users/1512a5be-3e86-444f-9724-f9daa8f30e2e"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbjthuv-ada%40example.com%22%20and%20not%20%28active%20pr%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1512a5be-3e86-444f-9724-f9daa8f30e2e","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.312Z","lastModified":"2026-12-24T19:52:52.312Z","location":"http://127.0.0.1:38545/scim/v2/Users/1512a5be-3e86-444f-9724-f9daa8f30e2e"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ada.mail@example.com"}],"externalId":"sp5mcwx2jbvxn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ew
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26de7b99-3764-4080-8c97-0888bd88c933","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.498Z","lastModified":"2026-12-24T19:52:53.498Z","location":"http://127.0.0.1:38545/scim/v2/Users/26de7b99-3764-4080-8c97-0888bd88c933"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ben.mail@example.com"}],"externalId":"sp5mcwx2jbvxn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ew
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5183b59-667e-47ac-8e75-a375ff78b53e","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.511Z","lastModified":"2026-12-24T19:52:53.511Z","location":"http://127.0.0.1:38545/scim/v2/Users/a5183b59-667e-47ac-8e75-a375ff78b53e"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26de7b99-3764-4080-8c97-0888bd88c933","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.498Z","lastModified":"2026-12-24T19:52:53.498Z","location":"http://127.0.0.1:38545/scim/v2/Users/26de7b99-3764-4080-8c97-0888bd88c933"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5183b59-667e-47ac-8e75-a375ff78b53e","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.511Z","lastModified":"2026-12-24T19:52:53.511Z","location":"http://127.0.0.1:38545/scim/v2/Users/a5183b59-667e-47ac-8e75-a375ff78b53e"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ben%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ada.mail@example.com"}],"externalId":"sp5mcwx48uhin-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37e72439-d594-499c-897d-8db382332343","externalId":"sp5mcwx48uhin-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.461Z","lastModified":"2026-12-24T19:53:00.461Z","location":"http://127.0.0.1:38545/scim/v2/Users/37e72439-d594-499c-897d-8db382332343"},"userName":"sp5mcwx48uhin-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ben.mail@example.com"}],"externalId":"sp5mcwx48uhin-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6282a660-668f-4469-9e9a-e39c9b7c6aa9","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.488Z","lastModified":"2026-12-24T19:53:00.488Z","location":"http://127.0.0.1:38545/scim/v2/Users/6282a660-668f-4469-9e9a-e39c9b7c6aa9"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-cy.mail@example.com"}],"externalId":"sp5mcwx48uhin-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3dc73e2e-bc55-4463-85bd-6fc816abe2cd","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.511Z","lastModified":"2026-12-24T19:53:00.511Z","location":"http://127.0.0.1:38545/scim/v2/Users/3dc73e2e-bc55-4463-85bd-6fc816abe2cd"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ge
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx48uhin%22%20and%20userName%20ge%20%22sp5mcwx48uhin-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6282a660-668f-4469-9e9a-e39c9b7c6aa9","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.488Z","lastModified":"2026-12-24T19:53:00.488Z","location":"http://127.0.0.1:38545/scim/v2/Users/6282a660-668f-4469-9e9a-e39c9b7c6aa9"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3dc73e2e-bc55-4463-85bd-6fc816abe2cd","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.511Z","lastModified":"2026-12-24T19:53:00.511Z","location":"http://127.0.0.1:38545/scim/v2/Users/3dc73e2e-bc55-4463-85bd-6fc816abe2cd"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"771bd8b8-b3a8-4951-afc4-14f37c9bbe39","meta":{"resourceType":"Group","created":"2026-12-24T19:52:50.598Z","lastModified":"2026-12-24T19:52:50.598Z","location":"http://127.0.0.1:38545/scim/v2/Groups/771bd8b8-b3a8-4951-afc4-14f37c9bbe39"},"displayName":"sp5mcwxrcoqw6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1182c546-779a-4198-9d91-5b108d074cd9","meta":{"resourceType":"Group","created":"2026-12-24T19:52:50.608Z","lastModified":"2026-12-24T19:52:50.608Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1182c546-779a-4198-9d91-5b108d074cd9"},"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2"}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"771bd8b8-b3a8-4951-afc4-14f37c9bbe39","meta":{"resourceType":"Group","created":"2026-12-24T19:52:50.598Z","lastModified":"2026-12-24T19:52:50.598Z","location":"http://127.0.0.1:38545/scim/v2/Groups/771bd8b8-b3a8-4951-afc4-14f37c9bbe39"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20co%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"771bd8b8-b3a8-4951-afc4-14f37c9bbe39","meta":{"resourceType":"Group","created":"2026-12-24T19:52:50.598Z","lastModified":"2026-12-24T19:52:50.598Z","location":"http://127.0.0.1:38545/scim/v2/Groups/771bd8b8-b3a8-4951-afc4-14f37c9bbe39"},"displayName":"sp5mcwxrcoqw6-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1182c546-779a-4198-9d91-5b108d074cd9","meta":{"resourceType":"Group","created":"2026-12-24T19:52:50.608Z","lastModified":"2026-12-24T19:52:50.608Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1182c546-779a-4198-9d91-5b108d074cd9"},"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20ew%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"771bd8b8-b3a8-4951-afc4-14f37c9bbe39","meta":{"resourceType":"Group","created":"2026-12-24T19:52:50.598Z","lastModified":"2026-12-24T19:52:50.598Z","location":"http://127.0.0.1:38545/scim/v2/Groups/771bd8b8-b3a8-4951-afc4-14f37c9bbe39"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ada.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b3c8569-8c75-451c-9489-bc9c34501f6f","externalId":"sp5mcwxaf7z3a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.406Z","lastModified":"2026-12-24T19:53:00.406Z","location":"http://127.0.0.1:38545/scim/v2/Users/2b3c8569-8c75-451c-9489-bc9c34501f6f"},"userName":"sp5mcwxaf7z3a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ben.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf414349-4585-4c15-8ee4-dba771670104","externalId":"sp5mcwxaf7z3a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.417Z","lastModified":"2026-12-24T19:53:00.417Z","location":"http://127.0.0.1:38545/scim/v2/Users/bf414349-4585-4c15-8ee4-dba771670104"},"userName":"sp5mcwxaf7z3a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-cy.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15e7e32f-4088-4d73-b3ee-efd25cdc40f1","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.428Z","lastModified":"2026-12-24T19:53:00.428Z","location":"http://127.0.0.1:38545/scim/v2/Users/15e7e32f-4088-4d73-b3ee-efd25cdc40f1"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.gt
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaf7z3a%22%20and%20userName%20gt%20%22sp5mcwxaf7z3a-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15e7e32f-4088-4d73-b3ee-efd25cdc40f1","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.428Z","lastModified":"2026-12-24T19:53:00.428Z","location":"http://127.0.0.1:38545/scim/v2/Users/15e7e32f-4088-4d73-b3ee-efd25cdc40f1"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ada.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf13842b-6552-4f67-a124-27a812eb23ae","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.624Z","lastModified":"2026-12-24T19:53:00.624Z","location":"http://127.0.0.1:38545/scim/v2/Users/bf13842b-6552-4f67-a124-27a812eb23ae"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ben.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9eb825da-fd7c-45f5-88bd-4a56dacd396a","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.629Z","lastModified":"2026-12-24T19:53:00.629Z","location":"http://127.0.0.1:38545/scim/v2/Users/9eb825da-fd7c-45f5-88bd-4a56dacd396a"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-cy.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"375da30a-4996-420b-880c-a746f4ed554b","externalId":"sp5mcwxmrb9cv-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.636Z","lastModified":"2026-12-24T19:53:00.636Z","location":"http://127.0.0.1:38545/scim/v2/Users/375da30a-4996-420b-880c-a746f4ed554b"},"userName":"sp5mcwxmrb9cv-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.le
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxmrb9cv%22%20and%20userName%20le%20%22sp5mcwxmrb9cv-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf13842b-6552-4f67-a124-27a812eb23ae","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.624Z","lastModified":"2026-12-24T19:53:00.624Z","location":"http://127.0.0.1:38545/scim/v2/Users/bf13842b-6552-4f67-a124-27a812eb23ae"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9eb825da-fd7c-45f5-88bd-4a56dacd396a","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.629Z","lastModified":"2026-12-24T19:53:00.629Z","location":"http://127.0.0.1:38545/scim/v2/Users/9eb825da-fd7c-45f5-88bd-4a56dacd396a"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ada.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c29b846c-af31-47f9-a713-9ce507dffd0d","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.562Z","lastModified":"2026-12-24T19:53:00.562Z","location":"http://127.0.0.1:38545/scim/v2/Users/c29b846c-af31-47f9-a713-9ce507dffd0d"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ben.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1333836f-a309-4adf-aaa1-8786380aadb5","externalId":"sp5mcwxi3ikwd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.572Z","lastModified":"2026-12-24T19:53:00.572Z","location":"http://127.0.0.1:38545/scim/v2/Users/1333836f-a309-4adf-aaa1-8786380aadb5"},"userName":"sp5mcwxi3ikwd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-cy.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9491ccae-72df-43bb-9187-c6a2bbdb7b5a","externalId":"sp5mcwxi3ikwd-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.595Z","lastModified":"2026-12-24T19:53:00.595Z","location":"http://127.0.0.1:38545/scim/v2/Users/9491ccae-72df-43bb-9187-c6a2bbdb7b5a"},"userName":"sp5mcwxi3ikwd-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.lt
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxi3ikwd%22%20and%20userName%20lt%20%22sp5mcwxi3ikwd-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c29b846c-af31-47f9-a713-9ce507dffd0d","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.562Z","lastModified":"2026-12-24T19:53:00.562Z","location":"http://127.0.0.1:38545/scim/v2/Users/c29b846c-af31-47f9-a713-9ce507dffd0d"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ada.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daa85e8a-d319-486f-a568-349f0933bec6","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.898Z","lastModified":"2026-12-24T19:52:49.898Z","location":"http://127.0.0.1:38545/scim/v2/Users/daa85e8a-d319-486f-a568-349f0933bec6"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-cy.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"358b304b-d194-44be-8e8b-94505d47784d","externalId":"sp5mcwx3hzrpc-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.921Z","lastModified":"2026-12-24T19:52:49.921Z","location":"http://127.0.0.1:38545/scim/v2/Users/358b304b-d194-44be-8e8b-94505d47784d"},"userName":"sp5mcwx3hzrpc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ben.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2d56423-24fa-4231-a63a-67ee4dcf708c","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.948Z","lastModified":"2026-12-24T19:52:49.948Z","location":"http://127.0.0.1:38545/scim/v2/Users/e2d56423-24fa-4231-a63a-67ee4dcf708c"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.modified-since
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20gt%20%222026-12-24T19%3A52%3A49.921Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2d56423-24fa-4231-a63a-67ee4dcf708c","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.948Z","lastModified":"2026-12-24T19:52:49.948Z","location":"http://127.0.0.1:38545/scim/v2/Users/e2d56423-24fa-4231-a63a-67ee4dcf708c"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.modified-since
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20lt%20%222026-12-24T19%3A52%3A49.921Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daa85e8a-d319-486f-a568-349f0933bec6","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.898Z","lastModified":"2026-12-24T19:52:49.898Z","location":"http://127.0.0.1:38545/scim/v2/Users/daa85e8a-d319-486f-a568-349f0933bec6"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ada.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b2a008d-b210-4e3c-9446-aca2994829a1","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.340Z","lastModified":"2026-12-24T19:53:00.340Z","location":"http://127.0.0.1:38545/scim/v2/Users/1b2a008d-b210-4e3c-9446-aca2994829a1"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ben.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"17437643-7582-4c7a-829f-7564b77171a5","externalId":"sp5mcwxz0l2ah-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.354Z","lastModified":"2026-12-24T19:53:00.354Z","location":"http://127.0.0.1:38545/scim/v2/Users/17437643-7582-4c7a-829f-7564b77171a5"},"userName":"sp5mcwxz0l2ah-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-cy.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c35ded6-d619-4fad-8ad9-d4ee45ec1207","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.364Z","lastModified":"2026-12-24T19:53:00.364Z","location":"http://127.0.0.1:38545/scim/v2/Users/2c35ded6-d619-4fad-8ad9-d4ee45ec1207"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ne
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxz0l2ah%22%20and%20userName%20ne%20%22sp5mcwxz0l2ah-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b2a008d-b210-4e3c-9446-aca2994829a1","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.340Z","lastModified":"2026-12-24T19:53:00.340Z","location":"http://127.0.0.1:38545/scim/v2/Users/1b2a008d-b210-4e3c-9446-aca2994829a1"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c35ded6-d619-4fad-8ad9-d4ee45ec1207","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.364Z","lastModified":"2026-12-24T19:53:00.364Z","location":"http://127.0.0.1:38545/scim/v2/Users/2c35ded6-d619-4fad-8ad9-d4ee45ec1207"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8l8b9","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8l8b9-ada.mail@example.com"}],"externalId":"sp5mcwxe8l8b9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8l8b9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac363b73-724e-4ba4-8df6-549274cf3dcf","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.685Z","lastModified":"2026-12-24T19:53:00.685Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac363b73-724e-4ba4-8df6-549274cf3dcf"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxe8l8b9","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8l8b9-ben.mail@example.com"}],"externalId":"sp5mcwxe8l8b9-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8l8b9-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48d335f3-7e30-457c-9a78-7d2a71fe67db","externalId":"sp5mcwxe8l8b9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.711Z","lastModified":"2026-12-24T19:53:00.711Z","location":"http://127.0.0.1:38545/scim/v2/Users/48d335f3-7e30-457c-9a78-7d2a71fe67db"},"userName":"sp5mcwxe8l8b9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxe8l8b9%22%20and%20userName%20ne%20%22SP5MCWXE8L8B9-ADA%40EXAMPLE.COM%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac363b73-724e-4ba4-8df6-549274cf3dcf","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.685Z","lastModified":"2026-12-24T19:53:00.685Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac363b73-724e-4ba4-8df6-549274cf3dcf"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48d335f3-7e30-457c-9a78-7d2a71fe67db","externalId":"sp5mcwxe8l8b9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.711Z","lastModified":"2026-12-24T19:53:00.711Z","location":"http://127.0.0.1:38545/scim/v2/Users/48d335f3-7e30-457c-9a78-7d2a71fe67db"},"userName":"sp5mcwxe8l8b9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ada.mail@example.com"}],"externalId":"sp5mcwxj3dtpv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxj3dtpv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d86923d2-d057-477e-9467-5f56620fedad","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.263Z","lastModified":"2026-12-24T19:52:55.263Z","location":"http://127.0.0.1:38545/scim/v2/Users/d86923d2-d057-477e-9467-5f56620fedad"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr
    url: http://127.0.0.1:38545/scim/v2/Users/d86923d2-d057-477e-9467-5f56620fedad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d86923d2-d057-477e-9467-5f56620fedad","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.263Z","lastModified":"2026-12-24T19:52:55.263Z","location":"http://127.0.0.1:38545/scim/v2/Users/d86923d2-d057-477e-9467-5f56620fedad"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ben.mail@example.com"}],"externalId":"sp5mcwxj3dtpv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj3dtpv-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0008d61e-dffc-460a-805d-da9dec680f26","externalId":"sp5mcwxj3dtpv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.270Z","lastModified":"2026-12-24T19:52:55.270Z","location":"http://127.0.0.1:38545/scim/v2/Users/0008d61e-dffc-460a-805d-da9dec680f26"},"userName":"sp5mcwxj3dtpv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxj3dtpv","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxj3dtpv%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d86923d2-d057-477e-9467-5f56620fedad","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.263Z","lastModified":"2026-12-24T19:52:55.263Z","location":"http://127.0.0.1:38545/scim/v2/Users/d86923d2-d057-477e-9467-5f56620fedad"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ben.mail@example.com"}],"externalId":"sp5mcwx0rwjfg-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-complex
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"123fbc64-e16f-4569-8bdf-d187d9c94aee","externalId":"sp5mcwx0rwjfg-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.608Z","lastModified":"2026-12-24T19:52:53.608Z","location":"http://127.0.0.1:38545/scim/v2/Users/123fbc64-e16f-4569-8bdf-d187d9c94aee"},"userName":"sp5mcwx0rwjfg-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ada.mail@example.com"}],"externalId":"sp5mcwx0rwjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-complex
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1efa003c-3d41-445e-b01f-cff3105c4436","externalId":"sp5mcwx0rwjfg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.616Z","lastModified":"2026-12-24T19:52:53.616Z","location":"http://127.0.0.1:38545/scim/v2/Users/1efa003c-3d41-445e-b01f-cff3105c4436"},"userName":"sp5mcwx0rwjfg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
      - rfc.filter.pr-complex
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx0rwjfg%22%20and%20phoneNumbers%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      read properties of undefined (reading ''toLowerCase'')"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxvoaqok","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoaqok-ben.mail@example.com"}],"externalId":"sp5mcwxvoaqok-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxvoaqok-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c9f0d07-98d2-45d9-8139-e69be7677bb4","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.280Z","lastModified":"2026-12-24T19:52:55.280Z","location":"http://127.0.0.1:38545/scim/v2/Users/0c9f0d07-98d2-45d9-8139-e69be7677bb4"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:38545/scim/v2/Users/0c9f0d07-98d2-45d9-8139-e69be7677bb4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c9f0d07-98d2-45d9-8139-e69be7677bb4","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.280Z","lastModified":"2026-12-24T19:52:55.280Z","location":"http://127.0.0.1:38545/scim/v2/Users/0c9f0d07-98d2-45d9-8139-e69be7677bb4"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvoaqok","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoaqok-ada.mail@example.com"}],"externalId":"sp5mcwxvoaqok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"","userName":"sp5mcwxvoaqok-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9deca8c8-408d-4fc6-845b-8ba227dad791","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.293Z","lastModified":"2026-12-24T19:52:55.293Z","location":"http://127.0.0.1:38545/scim/v2/Users/9deca8c8-408d-4fc6-845b-8ba227dad791"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxvoaqok%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c9f0d07-98d2-45d9-8139-e69be7677bb4","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.280Z","lastModified":"2026-12-24T19:52:55.280Z","location":"http://127.0.0.1:38545/scim/v2/Users/0c9f0d07-98d2-45d9-8139-e69be7677bb4"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9deca8c8-408d-4fc6-845b-8ba227dad791","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.293Z","lastModified":"2026-12-24T19:52:55.293Z","location":"http://127.0.0.1:38545/scim/v2/Users/9deca8c8-408d-4fc6-845b-8ba227dad791"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2okhbk","emails":[{"primary":true,"type":"work","value":"sp5mcwx2okhbk-ada.mail@example.com"}],"externalId":"sp5mcwx2okhbk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2okhbk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96a0a436-29e6-49d8-995e-219be08398fa","externalId":"sp5mcwx2okhbk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.915Z","lastModified":"2026-12-24T19:52:50.915Z","location":"http://127.0.0.1:38545/scim/v2/Users/96a0a436-29e6-49d8-995e-219be08398fa"},"userName":"sp5mcwx2okhbk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2okhbk","active":true,"emails":[{"value":"sp5mcwx2okhbk-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22SP5MCWX2OKHBK%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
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
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:38545/scim/v2/Users/96a0a436-29e6-49d8-995e-219be08398fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96a0a436-29e6-49d8-995e-219be08398fa","externalId":"sp5mcwx2okhbk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.915Z","lastModified":"2026-12-24T19:52:50.915Z","location":"http://127.0.0.1:38545/scim/v2/Users/96a0a436-29e6-49d8-995e-219be08398fa"},"userName":"sp5mcwx2okhbk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2okhbk","active":true,"emails":[{"value":"sp5mcwx2okhbk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ada.mail@example.com"}],"externalId":"sp5mcwxwi3mv3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sw
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd37cd16-0a09-401c-9511-4cf4f7cc6176","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.438Z","lastModified":"2026-12-24T19:52:53.438Z","location":"http://127.0.0.1:38545/scim/v2/Users/cd37cd16-0a09-401c-9511-4cf4f7cc6176"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ben.mail@example.com"}],"externalId":"sp5mcwxwi3mv3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sw
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bfff2b4-9833-4b57-ab23-2093402170e6","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.447Z","lastModified":"2026-12-24T19:52:53.447Z","location":"http://127.0.0.1:38545/scim/v2/Users/4bfff2b4-9833-4b57-ab23-2093402170e6"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd37cd16-0a09-401c-9511-4cf4f7cc6176","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.438Z","lastModified":"2026-12-24T19:52:53.438Z","location":"http://127.0.0.1:38545/scim/v2/Users/cd37cd16-0a09-401c-9511-4cf4f7cc6176"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bfff2b4-9833-4b57-ab23-2093402170e6","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.447Z","lastModified":"2026-12-24T19:52:53.447Z","location":"http://127.0.0.1:38545/scim/v2/Users/4bfff2b4-9833-4b57-ab23-2093402170e6"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd37cd16-0a09-401c-9511-4cf4f7cc6176","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.438Z","lastModified":"2026-12-24T19:52:53.438Z","location":"http://127.0.0.1:38545/scim/v2/Users/cd37cd16-0a09-401c-9511-4cf4f7cc6176"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxduz8zt","emails":[{"primary":true,"type":"work","value":"sp5mcwxduz8zt-ada.mail@example.com"}],"externalId":"sp5mcwxduz8zt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxduz8zt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.time-zones
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45b817a6-01a8-428a-af46-27327cff081d","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.964Z","lastModified":"2026-12-24T19:52:50.964Z","location":"http://127.0.0.1:38545/scim/v2/Users/45b817a6-01a8-428a-af46-27327cff081d"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-25T06%3A52%3A50.964%2B12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45b817a6-01a8-428a-af46-27327cff081d","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.964Z","lastModified":"2026-12-24T19:52:50.964Z","location":"http://127.0.0.1:38545/scim/v2/Users/45b817a6-01a8-428a-af46-27327cff081d"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20le%20%222026-12-24T08%3A52%3A50.964-12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45b817a6-01a8-428a-af46-27327cff081d","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.964Z","lastModified":"2026-12-24T19:52:50.964Z","location":"http://127.0.0.1:38545/scim/v2/Users/45b817a6-01a8-428a-af46-27327cff081d"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-24T08%3A52%3A50.964-12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
