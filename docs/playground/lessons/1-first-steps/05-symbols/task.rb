pet = { name: "Tom", kind: :cat }
p pet
p pet.keys
